package dev.bursar.webhook.api;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a webhook has got. No event holds this, so its JSON is a stored format.
 *
 * @param position every event for the webhook up to here has been taken
 * @param attempts the last few, oldest first
 */
public record Delivery(long position, List<DeliveryAttempt> attempts) {
    private static final int ATTEMPTS_KEPT = 20;

    public static Delivery from(long position) {
        return new Delivery(position, List.of());
    }

    /** Why the last attempt failed, if it did. */
    public @Nullable String lastError() {
        return attempts.isEmpty() ? null : attempts.get(attempts.size() - 1).error();
    }

    public Delivery reaching(long later) {
        return new Delivery(Math.max(position, later), attempts);
    }

    /** Notes an attempt at an event. One without an error moves the position on. */
    public Delivery tried(long event, Instant time, @Nullable Integer status, @Nullable String error) {
        long number = attempts.isEmpty() ? 1 : attempts.get(attempts.size() - 1).number() + 1;
        List<DeliveryAttempt> kept = Stream.concat(
                        attempts.stream().skip(Math.max(0, attempts.size() + 1 - ATTEMPTS_KEPT)),
                        Stream.of(new DeliveryAttempt(number, event, time, status, error)))
                .toList();
        return new Delivery(error == null ? Math.max(position, event) : position, kept);
    }
}
