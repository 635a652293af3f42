package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.PageRequest;
import dev.bursar.core.console.Site;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Form;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.RateLimit;
import dev.bursar.server.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Reads who is asking, for whom and from where, and answers a refusal with a page. */
@Component
record Visits(Site site, Sessions sessions, RateLimit rateLimit, Templates templates) {
    /** The customer that an agent works as. It grants nothing: the right is judged for each request. */
    static final String CUSTOMER = "bursar_customer";

    private static final String ZONE = "bursar_zone";

    interface Responder {
        void respond(Visit visit) throws IOException;
    }

    void answer(HttpServletRequest request, HttpServletResponse response, Responder responder) throws IOException {
        Visit visit = null;
        try {
            Credential credential = sessions.of(request);
            rateLimit.admit(credential.party(), response);
            visit = open(credential, request, response);
            responder.respond(visit);
        } catch (UncheckedIOException clientLeft) {
            throw requireNonNull(clientLeft.getCause());
        } catch (RuntimeException failure) {
            Refusal refusal = Problems.refusalFor(failure);
            if (response.isCommitted()) {
                throw new IOException("A download was cut short: " + refusal.detail(), refusal);
            }
            if (refusal.code().status() == 401) {
                SignIn.demand(request, response);
            } else {
                templates.refuse(refusal, visit, request, response);
            }
        }
    }

    private Visit open(Credential credential, HttpServletRequest request, HttpServletResponse response) {
        String below = Requests.path(request).replaceFirst('^' + Address.ROOT, "");
        String customer = Cookies.read(CUSTOMER, request);
        try {
            return site.visit(new PageRequest(
                    credential,
                    Id.isWellFormed(customer) ? new PartyId(customer) : null,
                    zoneOf(request),
                    below.isEmpty() ? "/" : below,
                    parametersOf(request)));
        } catch (Refusal refusal) {
            // An agent that has lost its customer is itself again from the next page on.
            if (refusal.category() == ErrorCategory.FORBIDDEN || refusal.category() == ErrorCategory.MISSING) {
                Cookies.clear(CUSTOMER, request, response);
            }
            throw refusal;
        }
    }

    /** Empty if the browser does not say. */
    static String pageBefore(HttpServletRequest request) {
        return requireNonNullElse(request.getHeader("Referer"), "").replaceFirst("^https?://[^/]*", "");
    }

    private static ZoneId zoneOf(HttpServletRequest request) {
        try {
            return ZoneId.of(URLDecoder.decode(Cookies.read(ZONE, request), UTF_8));
        } catch (DateTimeException | IllegalArgumentException unknown) {
            return ZoneId.of("UTC");
        }
    }

    /** Ticked boxes share a name, and become one value with commas. A form is told which page led to it. */
    private static Map<String, String> parametersOf(HttpServletRequest request) {
        Map<String, String> parameters = new HashMap<>();
        request.getParameterMap()
                .forEach((name, values) ->
                        parameters.put(name, String.join(",", values).replace("\r\n", "\n")));
        String forms = Address.ROOT + Address.FORMS + '/';
        String from = pageBefore(request);
        if (Requests.path(request).startsWith(forms) && !from.startsWith(forms) && !from.startsWith(SignIn.ADDRESS)) {
            parameters.putIfAbsent(Form.BACK, from);
        }
        return parameters;
    }
}
