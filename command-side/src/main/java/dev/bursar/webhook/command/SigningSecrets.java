package dev.bursar.webhook.command;

import dev.bursar.core.api.Limits;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A webhook's secret, and the one that it replaced. No event holds them, so their JSON is a stored format. */
public record SigningSecrets(String current, @Nullable String previous, Instant previousUntil) {
    public static final String PREFIX = "whsec_";

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Duration OVERLAP = Duration.ofHours(24);

    static SigningSecrets first(Instant now) {
        return new SigningSecrets(newSecret(), null, now);
    }

    SigningSecrets rotated(Instant now) {
        Instant until = now.plus(OVERLAP);
        return new SigningSecrets(newSecret(), current, until.isAfter(Limits.LAST_TIME) ? Limits.LAST_TIME : until);
    }

    public List<String> signingAt(Instant now) {
        return previous != null && now.isBefore(previousUntil) ? List.of(current, previous) : List.of(current);
    }

    private static String newSecret() {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        return PREFIX + Base64.getEncoder().encodeToString(secret);
    }

    @Override
    public String toString() {
        return "a webhook's secrets";
    }
}
