package dev.bursar.vesting.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource({"-1, 0", "299, 0", "300, 300", "1199, 1199", "1200, 1200", "9999, 1200"})
    void runsFromTheStartButIsWithheldUntilTheCliff(long elapsed, long earned) {
        assertThat(new Curve(Amount.of(1200), START, 300, 1200).at(START.plusSeconds(elapsed)))
                .isEqualTo(Amount.of(earned));
    }

    @Property(seed = "3")
    void isTheExactShareRoundedDown(@ForAll("curves") Curve curve, @ForAll @DoubleRange(min = 0, max = 1) double part) {
        long elapsed = curve.cliffSeconds() + (long) (part * (curve.durationSeconds() - curve.cliffSeconds()));
        BigInteger duration = BigInteger.valueOf(curve.durationSeconds());
        BigInteger exact = curve.totalAmount().value().multiply(BigInteger.valueOf(elapsed));
        BigInteger earned = curve.at(START.plusSeconds(elapsed)).value().multiply(duration);

        assertThat(exact.subtract(earned)).isNotNegative().isLessThan(duration);
    }

    @Property(seed = "4")
    void risesFromNothingToTheTotal(
            @ForAll("curves") Curve curve, @ForAll @DoubleRange(min = -1, max = 2) double part) {
        Instant time = START.plusSeconds((long) (part * curve.durationSeconds()));

        assertThat(curve.at(time))
                .isBetween(Amount.ZERO, curve.at(time.plusSeconds(1)))
                .isLessThanOrEqualTo(curve.totalAmount());
        assertThat(curve.at(curve.cliffTime().minusSeconds(1))).isEqualTo(Amount.ZERO);
        assertThat(curve.at(curve.endTime())).isEqualTo(curve.totalAmount());
    }

    @Provide
    Arbitrary<Curve> curves() {
        return Combinators.combine(
                        Arbitraries.bigIntegers().between(BigInteger.ONE, Amount.MAX),
                        Arbitraries.longs().between(1, START.until(Limits.LAST_TIME, ChronoUnit.SECONDS)),
                        Arbitraries.longs().greaterOrEqual(0))
                .as((total, duration, cliff) -> new Curve(new Amount(total), START, cliff % (duration + 1), duration));
    }
}
