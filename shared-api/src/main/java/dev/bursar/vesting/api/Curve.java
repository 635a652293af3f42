package dev.bursar.vesting.api;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vesting.api.VestingError.InvalidCliff;
import static dev.bursar.vesting.api.VestingError.InvalidDuration;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A total that is earned evenly from the start. The cliff only withholds it. */
public record Curve(Amount totalAmount, Instant startTime, long cliffSeconds, long durationSeconds) {
    public static Curve between(Amount totalAmount, Instant start, Instant cliff, Instant end) {
        return new Curve(
                totalAmount, start, start.until(cliff, ChronoUnit.SECONDS), start.until(end, ChronoUnit.SECONDS));
    }

    /** Refuses terms that are out of range. Only a curve that has passed may be asked for its times and amounts. */
    public void requireValid() {
        totalAmount.requirePositive("totalAmount");
        require(
                durationSeconds > 0,
                InvalidDuration,
                "%s must be above 0, but is %d.",
                field("durationSeconds"),
                durationSeconds);
        require(
                durationSeconds <= startTime.until(Limits.LAST_TIME, ChronoUnit.SECONDS),
                InvalidDuration,
                "A schedule must end by the year 9999, but %s is %d from %s.",
                field("durationSeconds"),
                durationSeconds,
                startTime);
        Limits.requireWithin(cliffSeconds, 0, durationSeconds, InvalidCliff, "cliffSeconds");
    }

    public Instant cliffTime() {
        return startTime.plusSeconds(cliffSeconds);
    }

    public Instant endTime() {
        return startTime.plusSeconds(durationSeconds);
    }

    /** What has been earned by then. It is worked from the total each time, so rounding never adds up. */
    public Amount at(Instant time) {
        if (time.isBefore(cliffTime())) {
            return Amount.ZERO;
        }
        long elapsed = startTime.until(time, ChronoUnit.SECONDS);
        return totalAmount.fraction(Math.min(elapsed, durationSeconds), durationSeconds);
    }
}
