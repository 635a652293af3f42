package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

/**
 * What a pool's owner asks for every {@code perCalls} calls of an API.
 *
 * @param position that of the event which set it
 */
public record SellerPrice(Amount price, long perCalls, long position) {
    /** What a charge takes, and what it leaves for the next. */
    public record CallsCost(Amount amount, Amount carry) {}

    /** A carry from before this price counts for nothing, so a new price clears every vault's without visiting any. */
    public Amount carried(CallCarry carry) {
        return carry.position() > position ? carry.remainder() : Amount.ZERO;
    }

    public CallsCost cost(CallCarry carry, long calls) {
        BigInteger[] split = price.value()
                .multiply(BigInteger.valueOf(calls))
                .add(carried(carry).value())
                .divideAndRemainder(BigInteger.valueOf(perCalls));
        return new CallsCost(new Amount(split[0]), new Amount(split[1]));
    }
}
