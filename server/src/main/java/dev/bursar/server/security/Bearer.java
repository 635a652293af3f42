package dev.bursar.server.security;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.party.command.Credential;
import dev.bursar.server.store.Books;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;

/** Authenticates {@code Authorization: Bearer <key>}. */
@Component
public final class Bearer {
    private static final String SCHEME = "Bearer ";

    private final Books books;

    Bearer(Books books) {
        this.books = books;
    }

    public Credential authenticate(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader("Authorization"), "");
        require(
                header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()),
                Unauthenticated,
                "Send a key, as Authorization: Bearer <key>.");
        return books.authenticator()
                .authenticate(header.substring(SCHEME.length()).strip());
    }
}
