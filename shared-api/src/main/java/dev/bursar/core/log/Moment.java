package dev.bursar.core.log;

import java.time.Instant;

/** Where and when an event was stamped. The position tells which {@link ClockResets} came after it. */
public record Moment(long position, Instant time) {
    public static Moment of(Stamp stamp) {
        return new Moment(stamp.position(), stamp.time());
    }

    /** When something stamped at this time counts as made, given a later reset of the clock to the other. */
    public static Instant noLaterThan(Instant resetTime, Instant stamped) {
        return stamped.isAfter(resetTime) ? resetTime : stamped;
    }
}
