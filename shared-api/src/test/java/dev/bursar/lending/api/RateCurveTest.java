package dev.bursar.lending.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RateCurveTest {
    @Property(seed = "2", tries = 300)
    void theRateRisesThroughItsThreeCornersAndStopsAtTheCap(@ForAll long seed) {
        Random random = new Random(seed);
        long base = random.nextInt(30_001);
        long gentle = random.nextInt(30_001);
        long steep = random.nextInt(100_001);
        long optimal = 1L + random.nextInt(9_999);
        long cap = random.nextInt(100_001);
        RateCurve curve = curve(base, gentle, steep, optimal, cap);
        assertThat(rate(curve, 0)).isEqualTo(Math.min(cap, base));
        assertThat(rate(curve, optimal)).isEqualTo(Math.min(cap, base + gentle));
        assertThat(rate(curve, 10_000)).isEqualTo(Math.min(cap, base + gentle + steep));
        for (long used : List.of(optimal - 1, optimal, (long) random.nextInt(10_000))) {
            assertThat(rate(curve, used + 1)).isBetween(rate(curve, used), cap);
        }
    }

    @Example
    void bothSlopesRoundDown() {
        RateCurve curve = curve(1000, 400, 7500, 8000, 10_000);
        assertThat(rate(curve, 7999)).isEqualTo(1399);
        assertThat(rate(curve, 8001)).isEqualTo(1403);
    }

    @Example
    void utilizationIsExactAtAnySizeAndZeroForAnEmptyPool() {
        Amount largest = new Amount(Amount.MAX);
        assertThat(RateCurve.utilization(largest.minus(Amount.of(1)), largest)).isEqualTo(new Bps(9_999));
        assertThat(RateCurve.utilization(Amount.ZERO, Amount.ZERO)).isEqualTo(Bps.ZERO);
    }

    private static RateCurve curve(long base, long gentle, long steep, long optimal, long cap) {
        return new RateCurve(new Bps(base), new Bps(gentle), new Bps(steep), new Bps(optimal), Bps.ZERO, new Bps(cap));
    }

    private static long rate(RateCurve curve, long used) {
        return curve.at(new Bps(used)).value();
    }
}
