package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;

/** Money in and money out, both unsigned. Over the years they may pass the largest amount. */
record Turnover(BigInteger in, BigInteger out) {
    static final Turnover NONE = new Turnover(BigInteger.ZERO, BigInteger.ZERO);

    Turnover and(Amount signed) {
        return signed.isNegative()
                ? new Turnover(in, out.subtract(signed.value()))
                : new Turnover(in.add(signed.value()), out);
    }

    Turnover plus(Turnover other) {
        return new Turnover(in.add(other.in), out.add(other.out));
    }

    Turnover minus(Turnover earlier) {
        return new Turnover(in.subtract(earlier.in), out.subtract(earlier.out));
    }

    BigInteger net() {
        return in.subtract(out);
    }
}
