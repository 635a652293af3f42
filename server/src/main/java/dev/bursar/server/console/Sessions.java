package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.Unauthenticated;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Sha256;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.Keys;
import dev.bursar.server.store.SqlStore;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.stereotype.Component;

/** A session stands for the key that opened it, and ends with that key. It is in the store, so any node knows it. */
@Component
final class Sessions {
    private static final String COOKIE = "bursar_session";
    private static final Duration LIFE = Duration.ofHours(12);
    private static final int MOST_PER_PARTY = 20;

    private record Opener(PartyId party, KeyId key) {}

    private final Authenticator authenticator;
    private final JdbcTemplate jdbc;
    private final CsrfTokenRepository formTokens;

    Sessions(SqlStore store, CsrfTokenRepository formTokens, Authenticator authenticator) {
        this.authenticator = authenticator;
        this.formTokens = formTokens;
        jdbc = new JdbcTemplate(store.dataSource());
    }

    void open(Credential key, HttpServletRequest request, HttpServletResponse response) {
        forget(request);
        long now = Instant.now().getEpochSecond();
        String party = key.party().value();
        jdbc.update("DELETE FROM console_session WHERE expires_at <= ?", now);
        jdbc.update(
                "DELETE FROM console_session WHERE hash IN (SELECT hash FROM console_session WHERE party = ? ORDER BY expires_at DESC OFFSET ? ROWS)",
                party,
                MOST_PER_PARTY - 1);
        String secret = Keys.newSecret();
        jdbc.update(
                "INSERT INTO console_session VALUES (?, ?, ?, ?)",
                Sha256.hex(secret),
                party,
                requireNonNull(key.keyId()).value(),
                now + LIFE.toSeconds());
        setCookie(secret, LIFE, request, response);
    }

    Credential of(HttpServletRequest request) {
        return jdbc
                .query(
                        "SELECT party, key_id FROM console_session WHERE hash = ? AND expires_at > ?",
                        (row, number) -> new Opener(new PartyId(row.getString(1)), new KeyId(row.getString(2))),
                        hashIn(request),
                        Instant.now().getEpochSecond())
                .stream()
                .findFirst()
                .map(opener -> authenticator.resume(opener.party(), opener.key()))
                .orElseThrow(() -> new Refusal(Unauthenticated, "Sign in first."));
    }

    void close(HttpServletRequest request, HttpServletResponse response) {
        forget(request);
        setCookie("", Duration.ZERO, request, response);
    }

    private void forget(HttpServletRequest request) {
        jdbc.update("DELETE FROM console_session WHERE hash = ?", hashIn(request));
    }

    static String secretIn(HttpServletRequest request) {
        return Cookies.read(COOKIE, request);
    }

    private static String hashIn(HttpServletRequest request) {
        return Sha256.hex(secretIn(request));
    }

    private void setCookie(String value, Duration life, HttpServletRequest request, HttpServletResponse response) {
        // Spring Security renews the forms' token only at a sign-in or sign-out of its own.
        formTokens.saveToken(null, request, response);
        Cookies.set(COOKIE, value, life, request, response);
        Cookies.clear(Visits.CUSTOMER, request, response);
    }
}
