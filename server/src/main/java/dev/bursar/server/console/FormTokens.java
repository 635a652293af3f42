package dev.bursar.server.console;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;

/** Spring Security's masked tokens against forged forms, with two more cases in which a token counts as missing. */
final class FormTokens implements CsrfTokenRequestHandler {
    private final CsrfTokenRequestHandler masked = new XorCsrfTokenRequestAttributeHandler();

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        masked.handle(request, response, token);
    }

    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken expected) {
        // The expected token is in a cookie, which a page on another port or a sister domain can set.
        String sender = request.getHeader("Sec-Fetch-Site");
        if ("same-site".equals(sender) || "cross-site".equals(sender)) {
            return null;
        }
        try {
            return masked.resolveCsrfTokenValue(request, expected);
        } catch (IllegalArgumentException unmaskedIsNoText) {
            return null;
        }
    }
}
