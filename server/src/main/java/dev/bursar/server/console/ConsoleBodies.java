package dev.bursar.server.console;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Address;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.http.Bodies;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.Requests;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Holds a post to the console back until its body has arrived. Only signing in and out take a stranger's. */
@Component
@FilterRegistration(
        urlPatterns = Address.ROOT + "/*",
        order = Ordered.HIGHEST_PRECEDENCE + 1,
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ASYNC})
final class ConsoleBodies extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final int FORM_BYTES = 2 << 20;
    private static final Set<String> OPEN = Set.of(SignIn.ADDRESS, Address.ROOT + "/sign-out");

    private final transient Bodies bodies;
    private final transient Sessions sessions;
    private final transient Templates templates;

    ConsoleBodies(Bodies bodies, Sessions sessions, Templates templates) {
        this.bodies = bodies;
        this.sessions = sessions;
        this.templates = templates;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain others)
            throws IOException, ServletException {
        HttpServletRequest whole;
        try {
            whole = request.getMethod().equals("POST") ? whole(request, response) : request;
        } catch (RuntimeException failure) {
            refuse(Problems.refusalFor(failure), request, response);
            return;
        }
        if (whole != null) {
            others.doFilter(whole, response);
        }
    }

    /** Null if the body is still to come. The request then passes here again. */
    private @Nullable HttpServletRequest whole(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String path = Requests.path(request);
        boolean isFile = path.startsWith(Address.ROOT + "/import" + '/');
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            PartyId sender = OPEN.contains(path) ? null : sessions.of(request).party();
            int limit = sender == null ? Bodies.SMALL_BYTES : isFile ? Bodies.FILE_BYTES : FORM_BYTES;
            if (!Bodies.isHere(request, limit)) {
                bodies.await(request, limit, sender, receiver(request, response));
                return null;
            }
        }
        boolean isForm = !isFile
                && StringUtils.startsWithIgnoreCase(
                        request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        return isForm
                ? bodies.read(request, form -> new PostedForm(request, form))
                : new PostedForm(request, new byte[0]);
    }

    private Bodies.Receiver receiver(HttpServletRequest request, HttpServletResponse response) {
        return new Bodies.Receiver() {
            @Override
            public void resume(AsyncContext waiting) {
                waiting.dispatch();
            }

            @Override
            public void refuse(Refusal refusal) throws IOException {
                ConsoleBodies.this.refuse(refusal, request, response);
            }
        };
    }

    private void refuse(Refusal refusal, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (refusal.code().status() == 401) {
            SignIn.demand(request, response);
        } else {
            templates.refuse(refusal, null, request, response);
        }
    }
}
