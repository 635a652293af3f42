package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.Keys;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.RateLimit;
import dev.bursar.server.security.CodeFlow;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Signing in by key or through the identity provider, and out. The page that was asked for follows the sign-in. */
@Controller
final class SignIn {
    static final String ADDRESS = Address.ROOT + "/sign-in";

    private static final String PROVIDER = "/sign-in/provider";
    private static final String CALLBACK = ADDRESS + "/callback";
    private static final String NEXT = "next";
    private static final int LONGEST_NEXT = 1_000;
    private static final String ATTEMPT_COOKIE = "bursar_sign_in";
    private static final Duration ATTEMPT_LIFE = Duration.ofMinutes(10);

    private final Authenticator authenticator;
    private final CodeFlow provider;
    private final Sessions sessions;
    private final Templates templates;
    private final RateLimit rateLimit;

    SignIn(
            Authenticator authenticator,
            CodeFlow provider,
            Sessions sessions,
            Templates templates,
            RateLimit rateLimit) {
        this.authenticator = authenticator;
        this.provider = provider;
        this.sessions = sessions;
        this.templates = templates;
        this.rateLimit = rateLimit;
    }

    /** Sends a stranger to sign in, and afterwards to the page that it asked for, or that held the form which it sent. */
    static void demand(HttpServletRequest request, HttpServletResponse response) {
        boolean isPage = requireNonNullElse(request.getHeader("Sec-Fetch-Mode"), "navigate")
                .equals("navigate");
        String next = own(
                request.getMethod().equals("GET")
                        ? request.getRequestURI()
                                + (request.getQueryString() == null ? "" : '?' + request.getQueryString())
                        : Visits.pageBefore(request));
        ConsoleController.seeOther(
                isPage && !next.equals("/") ? Address.of("/sign-in", Map.of(NEXT, next)) : ADDRESS, response);
    }

    @GetMapping(ADDRESS)
    void form(HttpServletRequest request, HttpServletResponse response) throws IOException {
        show(own(request.getParameter(NEXT)), null, request, response);
    }

    @PostMapping(ADDRESS)
    void byKey(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String next = own(request.getParameter(NEXT));
        attempt(
                next,
                request,
                response,
                () -> admit(authenticator.authenticate(parameter("key", request).strip()), next, request, response));
    }

    @GetMapping(Address.ROOT + PROVIDER)
    void toProvider(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String next = own(request.getParameter(NEXT));
        attempt(next, request, response, () -> {
            String secret = Keys.newSecret();
            URI start = provider.start(secret, callback(request));
            Cookies.set(
                    ATTEMPT_COOKIE,
                    secret + ':' + HexFormat.of().formatHex(next.getBytes(UTF_8)),
                    ATTEMPT_LIFE,
                    request,
                    response);
            ConsoleController.seeOther(start.toString(), response);
        });
    }

    @GetMapping(CALLBACK)
    void fromProvider(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String cookie = Cookies.read(ATTEMPT_COOKIE, request);
        String[] kept = cookie.matches("[^:]+:(\\p{XDigit}{2})++") ? cookie.split(":", 2) : new String[] {"", ""};
        String next = own(new String(HexFormat.of().parseHex(kept[1]), UTF_8));
        Cookies.clear(ATTEMPT_COOKIE, request, response);
        attempt(
                next,
                request,
                response,
                () -> admit(
                        provider.finish(
                                kept[0], callback(request), parameter("state", request), parameter("code", request)),
                        next,
                        request,
                        response));
    }

    @PostMapping(Address.ROOT + "/sign-out")
    void signOut(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            sessions.close(request, response);
            ConsoleController.seeOther(ADDRESS, response);
        } catch (RuntimeException failure) {
            templates.refuse(Problems.refusalFor(failure), null, request, response);
        }
    }

    private void admit(Credential credential, String next, HttpServletRequest request, HttpServletResponse response) {
        rateLimit.admit(credential.party(), response);
        sessions.open(credential, request, response);
        ConsoleController.seeOther(next, response);
    }

    private void attempt(String next, HttpServletRequest request, HttpServletResponse response, Runnable step)
            throws IOException {
        try {
            step.run();
        } catch (RuntimeException failure) {
            Refusal refusal = Problems.refusalFor(failure);
            response.setStatus(refusal.code().status());
            show(next, refusal.detail(), request, response);
        }
    }

    private void show(String next, @Nullable String error, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        boolean ofKey = request.getMethod().equals("POST");
        Input key = Input.of(
                "key",
                "Key",
                Input.Control.PASSWORD,
                "",
                true,
                "You were given one when your account was made. The admin's first is in the file admin.key, in the data folder.");
        Screen screen = new Screen("Sign in")
                .next(Action.link("Use single sign-on", PROVIDER)
                        .with(NEXT, next)
                        .onlyIf(provider.isSetUp()))
                .add(new Card(
                        "",
                        Form.of(
                                Form.Purpose.PLAIN,
                                ADDRESS,
                                "Sign in",
                                List.of(Input.hidden(NEXT, next), key.withError(ofKey ? error : null)),
                                List.of())));
        templates.page(error == null || ofKey ? screen : screen.alert(Tone.BAD, error), null, request, response);
    }

    /** Anything but an address of the console's own becomes the home page. */
    private static String own(@Nullable String address) {
        return address != null && address.length() <= LONGEST_NEXT && Address.isOwn(address) ? address : "/";
    }

    private static URI callback(HttpServletRequest request) {
        return ServletUriComponentsBuilder.fromContextPath(request)
                .path(CALLBACK)
                .build()
                .toUri();
    }

    private static String parameter(String name, HttpServletRequest request) {
        return requireNonNullElse(request.getParameter(name), "");
    }
}
