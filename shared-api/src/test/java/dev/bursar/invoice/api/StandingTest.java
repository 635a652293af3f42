package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class StandingTest {
    private static final List<RiskLevel> LEVELS =
            List.of(RiskLevel.Low, RiskLevel.Medium, RiskLevel.High, RiskLevel.VeryHigh);
    private static final long[] VOLUME_EDGES = {0, 10_000, 100_000, 1_000_000, 5_000_000};
    private static final long[] COUNT_EDGES = {0, 3, 10, 20, 50};

    @Test
    void aNewcomerHasThreeQuartersOfItsBaseLimit() {
        assertThat(Standing.of(new Assessment(Amount.of(1_001), 30), TrackRecord.NONE))
                .isEqualTo(new Standing(30, RiskLevel.Medium, InvestorTier.Basic, BigInteger.valueOf(750)));
    }

    @Test
    void aLimitMayExceedTheLargestAmount() {
        TrackRecord record = new TrackRecord(51, 0, BigInteger.valueOf(5_000_001));
        assertThat(Standing.of(new Assessment(new Amount(Amount.MAX), 30), record))
                .isEqualTo(new Standing(10, RiskLevel.Low, InvestorTier.VIP, Amount.MAX.multiply(BigInteger.TEN)));
    }

    @Property(seed = "4", tries = 5_000)
    void standingFollowsTheTablesOnBothSidesOfEachEdge(@ForAll long seed, @ForAll @LongRange(max = 100) long baseRisk) {
        Random random = new Random(seed);
        long volume = VOLUME_EDGES[random.nextInt(5)] + random.nextInt(2);
        long paid = COUNT_EDGES[random.nextInt(5)] + random.nextInt(2);
        long defaulted = random.nextInt(4);
        long baseLimit = 1 + random.nextLong(1_000_000);
        long credit = (volume > 100_000 ? 10L : 0L) + (volume > 1_000_000 ? 10L : 0L);
        long score = Math.max(0, Math.min(100, baseRisk + 100 * defaulted / Math.max(1, paid + defaulted) - credit));
        int level = (int) Math.max(0, score - 1) / 25;
        InvestorTier tier = tier(score, volume, paid);
        long multiplier = switch (tier) {
            case VIP -> 10;
            case Platinum -> 5;
            case Gold -> 3;
            case Silver -> 2;
            case Basic -> 1;
        };
        BigInteger limit = BigInteger.valueOf(baseLimit * multiplier * (100 - 25L * level) / 100);
        assertThat(Standing.of(
                        new Assessment(Amount.of(baseLimit), baseRisk),
                        new TrackRecord(paid, defaulted, BigInteger.valueOf(volume))))
                .isEqualTo(new Standing(score, LEVELS.get(level), tier, limit));
    }

    private static InvestorTier tier(long score, long volume, long paid) {
        if (score <= 10 && volume > 5_000_000 && paid > 50) {
            return InvestorTier.VIP;
        } else if (score <= 20 && volume > 1_000_000 && paid > 20) {
            return InvestorTier.Platinum;
        } else if (score <= 40 && volume > 100_000 && paid > 10) {
            return InvestorTier.Gold;
        }
        return score <= 60 && volume > 10_000 && paid > 3 ? InvestorTier.Silver : InvestorTier.Basic;
    }
}
