package dev.bursar.server.security;

import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.Requests;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Outside the API, nothing answers without a key either, and the metrics answer only auditors. */
final class BearerFilter extends OncePerRequestFilter {
    private final Bearer bearer;
    private final Books books;

    BearerFilter(Bearer bearer, Books books) {
        this.bearer = bearer;
        this.books = books;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            Credential credential = bearer.authenticate(request);
            if (Requests.path(request).startsWith("/actuator")) {
                credential.scopes().requireRead("Reading the metrics");
                books.authenticator().reader(credential, null).requireTakesPart(false, "the metrics");
            }
        } catch (RuntimeException failure) {
            Problems.write(response, failure);
            return;
        }
        chain.doFilter(request, response);
    }
}
