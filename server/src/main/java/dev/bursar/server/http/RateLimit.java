package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.RateLimited;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.bursar.core.api.Refusal;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import io.github.bucket4j.Bucket;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Gives each party an allowance a second on this node, of which it can save up one second's worth. */
@Component
public final class RateLimit {
    private static final int HIGHEST = 1_000_000_000;
    private static final int MOST_PARTIES = 50_000;

    private final int perSecond;
    private final Cache<PartyId, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(MOST_PARTIES).build();
    private final Counter refusals;

    RateLimit(Environment environment, MeterRegistry meters) {
        perSecond = Binder.get(environment)
                .bind(OwnOptions.RATE_LIMIT, Integer.class)
                .orElseGet(() -> 0);
        if (perSecond < 0 || perSecond > HIGHEST) {
            throw new Failure("--" + OwnOptions.RATE_LIMIT + " must be from 1 to " + HIGHEST + ", or 0 for no limit.");
        }
        refusals = Counter.builder("bursar.rate.limited")
                .description("Requests refused for their party's rate")
                .register(meters);
    }

    /** Charges one request, or refuses it and sets Retry-After. Every request under /v1 has been through this. */
    public void admit(PartyId party, HttpServletResponse response) {
        charge(party, 1, 0, response);
    }

    /**
     * Charges the rest for an admitted request that turns out to hold many commands. More than a second's worth pass
     * when the allowance is full, and leave the party in debt.
     */
    public void admitCommands(PartyId party, int commands, HttpServletResponse response) {
        if (commands > 1) {
            charge(party, commands, 1, response);
        }
    }

    private void charge(PartyId party, int cost, int paid, HttpServletResponse response) {
        if (perSecond == 0) {
            return;
        }
        Bucket bucket = buckets.get(party, unused -> newBucket());
        int needed = Math.min(cost, perSecond);
        if (needed > paid && !bucket.tryConsume(needed - paid)) {
            // A refusal costs nothing, or an eager client could keep its allowance from ever filling.
            if (paid > 0) {
                bucket.addTokens(paid);
            }
            throw refusal(party, bucket.estimateAbilityToConsume(needed).getNanosToWaitForRefill(), response);
        }
        if (cost > needed) {
            bucket.consumeIgnoringRateLimits(cost - needed);
        }
    }

    private Refusal refusal(PartyId party, long waitNanos, HttpServletResponse response) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(waitNanos - 1) + 1;
        refusals.increment();
        response.setHeader("Retry-After", Long.toString(seconds));
        return new Refusal(
                RateLimited,
                "%s may send %d commands or queries a second. This was not run; try again in %d s.",
                party,
                perSecond,
                seconds);
    }

    private Bucket newBucket() {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }
}
