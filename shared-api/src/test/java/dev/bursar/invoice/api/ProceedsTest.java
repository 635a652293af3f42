package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Who gets what of a repayment. */
class ProceedsTest {
    private static final Bps RATE = new Bps(200);

    @Test
    void theFeeIsTakenOfProfitAlone() {
        Amount advance = Amount.of(9_000);
        assertThat(Proceeds.of(Amount.of(10_000), advance, RATE))
                .isEqualTo(new Proceeds(Amount.of(9_980), Amount.of(20)));
        assertThat(Proceeds.of(Amount.of(9_049), advance, RATE).platformFee()).isEqualTo(Amount.ZERO);
        assertThat(Proceeds.of(Amount.of(1_000), advance, RATE)).isEqualTo(new Proceeds(Amount.of(1_000), Amount.ZERO));
    }

    @Property(seed = "1")
    void proceedsAreExactUpToTheLargestAmount(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 127) int bits,
            @ForAll @LongRange(max = 1_000) long bps) {
        Random random = new Random(seed);
        BigInteger paid = new BigInteger(bits, random);
        BigInteger advance = new BigInteger(bits, random);
        BigInteger fee = paid.subtract(advance)
                .max(BigInteger.ZERO)
                .multiply(BigInteger.valueOf(bps))
                .divide(BigInteger.valueOf(10_000));
        assertThat(Proceeds.of(new Amount(paid), new Amount(advance), new Bps(bps)))
                .isEqualTo(new Proceeds(new Amount(paid.subtract(fee)), new Amount(fee)));
    }
}
