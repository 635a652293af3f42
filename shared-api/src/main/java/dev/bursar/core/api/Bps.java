package dev.bursar.core.api;

import com.fasterxml.jackson.annotation.JsonValue;

/** A rate in basis points. Its range, and the code for leaving it, belong to the rule that uses it. */
public record Bps(@JsonValue long value) {
    public static final long WHOLE = 10_000;
    public static final Bps ZERO = new Bps(0);

    /** This rate of an amount, rounded down. */
    public Amount of(Amount amount) {
        return amount.fraction(value, WHOLE);
    }

    public void requireWithin(long min, long max, ErrorCode code, String field) {
        Limits.requireWithin(value, min, max, code, field);
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
