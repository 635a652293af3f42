package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.Unauthenticated;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Sha256;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.LinkId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.Identities;
import dev.bursar.party.command.Keys;
import dev.bursar.server.store.SqlStore;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.stereotype.Component;

/** A session stands for the key or the identity that opened it, and ends with that key or link. It is in the store, so any node knows it. */
@Component
final class Sessions {
    private static final String COOKIE = "bursar_session";
    private static final Duration LIFE = Duration.ofHours(12);

    /** Bursar does not hear when the provider disables a user, so it asks again sooner. */
    private static final Duration LIFE_BY_PROVIDER = Duration.ofHours(2);

    private static final int MOST_PER_PARTY = 20;

    private record Opener(
            PartyId party, @Nullable String key, @Nullable String link, Instant expiry) {}

    private final Authenticator authenticator;
    private final JdbcTemplate jdbc;
    private final CsrfTokenRepository formTokens;

    Sessions(SqlStore store, CsrfTokenRepository formTokens, Authenticator authenticator) {
        this.authenticator = authenticator;
        this.formTokens = formTokens;
        jdbc = new JdbcTemplate(store.dataSource());
    }

    void open(Credential credential, HttpServletRequest request, HttpServletResponse response) {
        forget(request);
        long now = Instant.now().getEpochSecond();
        String party = credential.party().value();
        KeyId key = credential.keyId();
        Identities.Link link = credential.link();
        Duration life = key == null ? LIFE_BY_PROVIDER : LIFE;
        jdbc.update("DELETE FROM console_session WHERE expires_at <= ?", now);
        jdbc.update(
                "DELETE FROM console_session WHERE hash IN (SELECT hash FROM console_session WHERE party = ? ORDER BY expires_at DESC OFFSET ? ROWS)",
                party,
                MOST_PER_PARTY - 1);
        String secret = Keys.newSecret();
        jdbc.update(
                "INSERT INTO console_session (hash, party, key_id, link_id, expires_at) VALUES (?, ?, ?, ?, ?)",
                Sha256.hex(secret),
                party,
                key == null ? null : key.value(),
                link == null ? null : link.id().value(),
                now + life.toSeconds());
        setCookie(secret, life, request, response);
    }

    Credential of(HttpServletRequest request) {
        return jdbc
                .query(
                        "SELECT party, key_id, link_id, expires_at FROM console_session WHERE hash = ? AND expires_at > ?",
                        (row, number) -> new Opener(
                                new PartyId(row.getString(1)),
                                row.getString(2),
                                row.getString(3),
                                Instant.ofEpochSecond(row.getLong(4))),
                        hashIn(request),
                        Instant.now().getEpochSecond())
                .stream()
                .findFirst()
                .map(this::resume)
                .orElseThrow(() -> new Refusal(Unauthenticated, "Sign in first."));
    }

    void close(HttpServletRequest request, HttpServletResponse response) {
        forget(request);
        setCookie("", Duration.ZERO, request, response);
    }

    private Credential resume(Opener opener) {
        String key = opener.key();
        String link = opener.link();
        return key != null
                ? authenticator.resume(opener.party(), new KeyId(key))
                : authenticator.resume(opener.party(), link == null ? null : new LinkId(link), opener.expiry());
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
