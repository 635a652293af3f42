package dev.bursar.server.security;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.store.Books;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates {@code Authorization: Bearer <key>}. Nothing behind it runs without a valid one. */
final class BearerFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final Books books;

    BearerFilter(Books books) {
        this.books = books;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            String header = requireNonNullElse(request.getHeader("Authorization"), "");
            require(
                    header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()),
                    Unauthenticated,
                    "Send a key, as Authorization: Bearer <key>.");
            Credential credential = books.authenticator()
                    .authenticate(header.substring(SCHEME.length()).strip());
            response.setHeader(Replies.POSITION, Long.toString(books.log().head()));
            if (Requests.path(request).startsWith("/actuator")) {
                books.authenticator().reader(credential, null).requireTakesPart(false, "the metrics");
            }
            SecurityContextHolder.getContext()
                    .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(credential, null, List.of()));
        } catch (RuntimeException failure) {
            Problems.write(response, failure);
            return;
        }
        chain.doFilter(request, response);
    }
}
