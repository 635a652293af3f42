package dev.bursar.server.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.RateLimit;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
final class SignIn {
    static final String ADDRESS = Address.ROOT + "/sign-in";

    private final Books books;
    private final Sessions sessions;
    private final Templates templates;
    private final RateLimit rateLimit;

    SignIn(Books books, Sessions sessions, Templates templates, RateLimit rateLimit) {
        this.rateLimit = rateLimit;
        this.books = books;
        this.sessions = sessions;
        this.templates = templates;
    }

    @GetMapping(ADDRESS)
    void form(HttpServletRequest request, HttpServletResponse response) throws IOException {
        show(null, request, response);
    }

    @PostMapping(ADDRESS)
    void signIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            Credential key = books.authenticator()
                    .authenticate(
                            requireNonNullElse(request.getParameter("key"), "").strip());
            rateLimit.admit(key.party(), response);
            sessions.open(key, request, response);
            ConsoleController.seeOther("/", response);
        } catch (RuntimeException failure) {
            Refusal refusal = Problems.refusalFor(failure);
            response.setStatus(refusal.code().status());
            show(refusal.detail(), request, response);
        }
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

    private void show(@Nullable String error, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Input key = Input.of(
                        "key",
                        "Key",
                        Input.Control.PASSWORD,
                        "",
                        true,
                        "The admin's first is in admin.key, in the data folder.")
                .withError(error);
        templates.page(
                new Screen("Sign in")
                        .add(new Card("", Form.of(Form.Purpose.PLAIN, ADDRESS, "Sign in", List.of(key), List.of()))),
                null,
                request,
                response);
    }
}
