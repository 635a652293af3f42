package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FeeScheduleTest {
    private static final List<VolumeTier> TIERS =
            List.of(VolumeTier.Standard, VolumeTier.Silver, VolumeTier.Gold, VolumeTier.Platinum);
    private static final long[] DISCOUNTS = {0, 500, 1_000, 1_500};

    @Test
    void anEarlyPaymentTakesATenthOffThePlatformLine() {
        assertThat(FeeSchedule.DEFAULT.fix(Amount.of(9_000), VolumeTier.Standard))
                .isEqualTo(new ServiceFees(Amount.of(312), Amount.of(330), Amount.of(330)));
    }

    @Test
    void theLargestAdvancePaysEachLinesMaximum() {
        assertThat(FeeSchedule.DEFAULT.quote(new Amount(Amount.MAX), VolumeTier.Standard, Timing.OnTime))
                .isEqualTo(Amount.of(1_600_000));
    }

    @Test
    void aTierStartsAtItsVolume() {
        long[] starts = {100_000_000_000L, 500_000_000_000L, 1_000_000_000_000L};
        for (int i = 0; i < starts.length; i++) {
            assertThat(VolumeTier.of(BigInteger.valueOf(starts[i] - 1))).isEqualTo(TIERS.get(i));
            assertThat(VolumeTier.of(BigInteger.valueOf(starts[i]))).isEqualTo(TIERS.get(i + 1));
        }
    }

    @Property(seed = "3")
    void aQuoteSumsTheLinesThatApply(@ForAll long seed, @ForAll Timing timing) {
        Random random = new Random(seed);
        int tier = random.nextInt(DISCOUNTS.length);
        long advance = 1 + random.nextLong(200_000);
        FeeSchedule schedule = FeeSchedule.DEFAULT;
        long expected = 0;
        for (FeeType type : FeeType.values()) {
            long bps = random.nextLong(1_001);
            long min = random.nextLong(2_000);
            long max = min + random.nextLong(8_000);
            boolean active = random.nextInt(4) > 0;
            schedule = schedule.with(new FeeLine(type, new Bps(bps), Amount.of(min), Amount.of(max), active));
            long fee = Math.max(min, Math.min(max, advance * bps / 10_000));
            fee += type == FeeType.LatePayment ? fee / 5 : -(fee * DISCOUNTS[tier] / 10_000);
            fee -= type == FeeType.Platform && timing == Timing.Early ? fee / 10 : 0;
            boolean applies = (type != FeeType.EarlyPayment || timing == Timing.Early)
                    && (type != FeeType.LatePayment || timing == Timing.Late);
            expected += active && applies ? fee : 0;
        }
        assertThat(schedule.fix(Amount.of(advance), TIERS.get(tier)).when(timing))
                .isEqualTo(Amount.of(expected));
    }
}
