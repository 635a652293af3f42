package dev.bursar.lending.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigInteger;

/** Whole-number division that rounds up, for what must favour the lenders. */
public final class Exact {
    private Exact() {}

    /** For a dividend of 0 or more and a divisor above 0. */
    public static BigInteger divideUp(BigInteger dividend, BigInteger divisor) {
        return dividend.add(divisor).subtract(BigInteger.ONE).divide(divisor);
    }

    public static Amount rateUp(Amount amount, Bps rate) {
        return new Amount(
                divideUp(amount.value().multiply(BigInteger.valueOf(rate.value())), BigInteger.valueOf(Bps.WHOLE)));
    }
}
