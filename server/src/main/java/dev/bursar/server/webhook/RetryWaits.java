package dev.bursar.server.webhook;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.random.RandomGenerator;
import org.apache.hc.client5.http.utils.DateUtils;

/** How long a webhook waits after a failure. Each wait is spread, so that those that failed together come back apart. */
final class RetryWaits {
    static final Duration FIRST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofHours(1);
    private static final double SPREAD = 0.2;

    private RetryWaits() {}

    /** Never less than the endpoint asked for, nor more than the longest. */
    static Duration after(int failures, Duration asked, RandomGenerator random) {
        double jitter = random.nextDouble() * SPREAD;
        long own = (long) (backoff(failures).toMillis() * (1 - jitter));
        return bounded(Duration.ofMillis(Math.max(own, (long) (asked.toMillis() * (1 + jitter)))));
    }

    static Duration backoff(int failures) {
        return bounded(FIRST.multipliedBy(1L << Math.min(failures - 1, 30)));
    }

    /** Reads {@code Retry-After}, as seconds or a date. Anything else asks for no wait. */
    static Duration asked(String header, Instant now) {
        String value = header.strip();
        if (value.matches("\\d+")) {
            return Duration.ofSeconds(new BigInteger(value)
                    .min(BigInteger.valueOf(LONGEST.toSeconds()))
                    .longValue());
        }
        Instant date = DateUtils.parseStandardDate(value);
        return date == null || date.isBefore(now) ? Duration.ZERO : bounded(Duration.between(now, date));
    }

    private static Duration bounded(Duration wait) {
        return wait.compareTo(LONGEST) < 0 ? wait : LONGEST;
    }
}
