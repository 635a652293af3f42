package dev.bursar.lending.api;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import java.math.BigInteger;

/** Converts between money and shares. Every rounding favours those who stay. */
public record SharePrice(Amount totalAssets, Shares all) {
    private static final long FIRST_SHARES_PER_UNIT = 1_000_000;

    public Amount valueOf(Shares held) {
        Amount count = held.among(all).count();
        return count.isZero()
                ? Amount.ZERO
                : new Amount(count.value()
                        .multiply(totalAssets.value())
                        .divide(all.count().value()));
    }

    /** The shares that a deposit buys. One that rounding would cost a whole minor unit is refused. */
    public Amount mint(Amount deposit, ErrorCode tooSmall) {
        if (all.count().isZero()) {
            return deposit.times(FIRST_SHARES_PER_UNIT);
        }
        BigInteger[] sharesAndRest =
                deposit.value().multiply(all.count().value()).divideAndRemainder(totalAssets.value());
        require(
                sharesAndRest[1].compareTo(all.count().value()) < 0,
                tooSmall,
                "Rounding to whole shares would cost a deposit of %s a unit or more. Choose another amount.",
                deposit);
        return new Amount(sharesAndRest[0]);
    }

    /** The shares that taking out an amount costs: all that are held, if it is their whole value. */
    public Amount burn(Amount amount, Shares held) {
        if (amount.equals(valueOf(held))) {
            return held.among(all).count();
        }
        return new Amount(Exact.divideUp(amount.value().multiply(all.count().value()), totalAssets.value()));
    }
}
