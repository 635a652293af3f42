package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.log.Sha256;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Carries what a command did to the next page, in a cookie that that page takes away. It is bound to the session's secret,
 * so neither a link nor a sister domain can make the console say anything.
 */
@Component
final class Notices {
    private static final String COOKIE = "bursar_notice";
    private static final Duration LIFE = Duration.ofMinutes(1);

    /** At four bytes each, and a third more when encoded, these fit a cookie. */
    private static final int MOST_CHARACTERS = 700;

    void leave(Callout notice, HttpServletRequest request, HttpServletResponse response) {
        String text = notice.text().length() <= MOST_CHARACTERS
                ? notice.text()
                : notice.text().substring(0, MOST_CHARACTERS) + '…';
        String value = notice.tone().name()
                + '.'
                + Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
        Cookies.set(COOKIE, value + '.' + proofOf(value, request), LIFE, request, response);
    }

    @Nullable
    Callout take(HttpServletRequest request, HttpServletResponse response) {
        String[] parts = Cookies.read(COOKIE, request).split("\\.", -1);
        if (parts.length != 3) {
            return null;
        }
        Cookies.clear(COOKIE, request, response);
        boolean genuine = !Sessions.secretIn(request).isEmpty()
                && MessageDigest.isEqual(
                        parts[2].getBytes(UTF_8),
                        proofOf(parts[0] + '.' + parts[1], request).getBytes(UTF_8));
        try {
            return genuine
                    ? new Callout(
                            Tone.valueOf(parts[0]),
                            new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8))
                    : null;
        } catch (IllegalArgumentException madeByTheSessionsHolder) {
            return null;
        }
    }

    /** The store knows only the secret's hash, which does not give this one. */
    private static String proofOf(String value, HttpServletRequest request) {
        return Sha256.hex(Sha256.hex(value) + Sessions.secretIn(request));
    }
}
