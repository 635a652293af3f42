package dev.bursar.webhook.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One request to an endpoint, with the HTTP status of its answer if one came. */
public record DeliveryAttempt(
        long number,
        long position,
        Instant time,
        @Nullable Integer status,
        @Nullable String error) {}
