package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

public enum RoundingMode {
    Truncation,
    RoundHalfUp;

    /** amount × weight / total, rounded this way. */
    public Amount share(Amount amount, long weight, long total) {
        return new Amount(withHalves(amount, weight, total, 1));
    }

    /** floor(amount × weight / total + halves / 2), where only rounding half up counts the halves. */
    BigInteger withHalves(Amount amount, long weight, long total, long halves) {
        BigInteger whole = BigInteger.valueOf(total);
        BigInteger doubled = amount.value().multiply(BigInteger.valueOf(weight)).shiftLeft(1);
        BigInteger allowance = this == RoundHalfUp ? whole.multiply(BigInteger.valueOf(halves)) : BigInteger.ZERO;
        return doubled.add(allowance).divide(whole.shiftLeft(1));
    }
}
