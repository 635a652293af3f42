package dev.bursar.market.api;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.lending.api.Exact;
import java.math.BigInteger;

/** What a debt has grown by since its asset was listed. A debt is kept divided by it, so interest touches no debtor. */
public record BorrowIndex(@JsonValue BigInteger value) {
    static final BorrowIndex FIRST = new BorrowIndex(BigInteger.TEN.pow(18));

    private static final BigInteger SCALE = BigInteger.TEN.pow(36);
    private static final BigInteger YEAR_OF_BPS = BigInteger.valueOf(Bps.WHOLE * 31_536_000);

    public Amount debtOf(BigInteger scaled) {
        return new Amount(Exact.divideUp(scaled.multiply(value), SCALE));
    }

    BigInteger scale(Amount debt) {
        return debt.value().multiply(SCALE).divide(value);
    }

    BorrowIndex grown(Bps yearlyRate, long seconds) {
        return new BorrowIndex(value.add(Exact.divideUp(
                value.multiply(BigInteger.valueOf(yearlyRate.value())).multiply(BigInteger.valueOf(seconds)),
                YEAR_OF_BPS)));
    }
}
