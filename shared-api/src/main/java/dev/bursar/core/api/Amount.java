package dev.bursar.core.api;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
import java.util.Collection;
import java.util.function.Function;

/** A whole number of an asset's minor units. A result past {@link #MAX} is refused; it never wraps. */
public record Amount(@JsonValue BigInteger value) implements Comparable<Amount> {
    public static final BigInteger MAX = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
    public static final Amount ZERO = of(0);

    public Amount {
        require(value.abs().compareTo(MAX) <= 0, Overflow, "The result would pass the largest amount, 2^127-1.");
    }

    public static Amount of(long minorUnits) {
        return new Amount(BigInteger.valueOf(minorUnits));
    }

    public static <T> Amount sum(Collection<T> items, Function<T, Amount> amountOf) {
        return items.stream().map(amountOf).reduce(ZERO, Amount::plus);
    }

    public Amount plus(Amount other) {
        return new Amount(value.add(other.value));
    }

    public Amount minus(Amount other) {
        return new Amount(value.subtract(other.value));
    }

    public Amount negate() {
        return new Amount(value.negate());
    }

    public Amount abs() {
        return new Amount(value.abs());
    }

    public Amount times(long factor) {
        return new Amount(value.multiply(BigInteger.valueOf(factor)));
    }

    /** This amount × numerator / denominator, exact until it is rounded towards zero. */
    public Amount fraction(long numerator, long denominator) {
        return new Amount(value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator)));
    }

    public Amount min(Amount other) {
        return isAtMost(other) ? this : other;
    }

    public Amount max(Amount other) {
        return isAtLeast(other) ? this : other;
    }

    public boolean isZero() {
        return value.signum() == 0;
    }

    public boolean isPositive() {
        return value.signum() > 0;
    }

    public boolean isNegative() {
        return value.signum() < 0;
    }

    public boolean isAtMost(Amount other) {
        return compareTo(other) <= 0;
    }

    public boolean isAtLeast(Amount other) {
        return compareTo(other) >= 0;
    }

    public void requirePositive(String field) {
        require(isPositive(), InvalidAmount, "%s must be above 0, but is %s.", field(field), this);
    }

    public void requireNotNegative(String field) {
        requireAtLeast(ZERO, field);
    }

    public void requireAtLeast(Amount least, String field) {
        require(isAtLeast(least), InvalidAmount, "%s must be %s or more, but is %s.", field(field), least, this);
    }

    /** Refuses, ahead of any event, an addition that a running total could not hold. */
    public void requireRoomFor(Amount more, String total) {
        require(
                value.add(more.value).compareTo(MAX) <= 0,
                Overflow,
                "%s would pass the largest amount, 2^127-1.",
                total);
    }

    @Override
    public int compareTo(Amount other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        // BigInteger divides its way to the digits, which is many times slower.
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }
}
