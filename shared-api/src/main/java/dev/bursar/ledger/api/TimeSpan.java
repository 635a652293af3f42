package dev.bursar.ledger.api;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.TimeOrDate;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The seconds from one to another, both included. An end that is null is open. A query takes the three components
 * {@code @Nullable TimeOrDate from}, {@code @Nullable TimeOrDate to} and {@code @Nullable ZoneId zone}, and passes them
 * to {@link #of}.
 */
public record TimeSpan(@Nullable Instant from, @Nullable Instant to, ZoneId zone) {
    public TimeSpan {
        require(
                from == null || to == null || !from.isAfter(to),
                InvalidValue,
                "%s must not be after to, but %s is after %s.",
                field("from"),
                from,
                to);
    }

    /** Dates are whole days in the zone, or in UTC if there is none. */
    public static TimeSpan of(@Nullable TimeOrDate from, @Nullable TimeOrDate to, @Nullable ZoneId zone) {
        ZoneId local = zone == null ? ZoneOffset.UTC : zone;
        return new TimeSpan(
                from == null ? null : from.firstSecond(local), to == null ? null : to.lastSecond(local), local);
    }
}
