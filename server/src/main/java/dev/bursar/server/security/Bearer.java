package dev.bursar.server.security;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Authenticates {@code Authorization: Bearer <key>}, or a token in the key's place if OIDC is set up. */
@Component
public final class Bearer {
    private static final String SCHEME = "Bearer ";

    private final Books books;
    private final @Nullable Tokens tokens;

    Bearer(Books books, Environment environment) {
        OidcSettings oidc = OidcSettings.from(environment);
        this.books = books;
        this.tokens = oidc == null ? null : new Tokens(oidc, books.authenticator());
    }

    public Credential authenticate(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader("Authorization"), "");
        require(
                header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()),
                Unauthenticated,
                "Send a key, as Authorization: Bearer <key>.");
        String secret = header.substring(SCHEME.length()).strip();
        return tokens != null && tokens.isToken(secret)
                ? tokens.authenticate(secret)
                : books.authenticator().authenticate(secret);
    }
}
