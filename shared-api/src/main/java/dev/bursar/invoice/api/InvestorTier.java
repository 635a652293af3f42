package dev.bursar.invoice.api;

import java.util.Arrays;

/** Best first. An investor is in the first whose three bars it clears. */
public enum InvestorTier {
    VIP(10, 5_000_000, 50, 10),
    Platinum(20, 1_000_000, 20, 5),
    Gold(40, 100_000, 10, 3),
    Silver(60, 10_000, 3, 2),
    Basic(100, -1, -1, 1);

    private final long highestScore;
    private final long volumeAbove;
    private final long paidCountAbove;
    final long multiplier;

    InvestorTier(long highestScore, long volumeAbove, long paidCountAbove, long multiplier) {
        this.highestScore = highestScore;
        this.volumeAbove = volumeAbove;
        this.paidCountAbove = paidCountAbove;
        this.multiplier = multiplier;
    }

    static InvestorTier of(long riskScore, TrackRecord record) {
        return Arrays.stream(values())
                .filter(tier -> riskScore <= tier.highestScore
                        && record.hasVolumeAbove(tier.volumeAbove)
                        && record.paidCount() > tier.paidCountAbove)
                .findFirst()
                .orElseThrow();
    }
}
