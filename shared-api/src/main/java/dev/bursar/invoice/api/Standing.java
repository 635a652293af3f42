package dev.bursar.invoice.api;

import java.math.BigInteger;

/**
 * How far an investor is trusted now.
 *
 * @param limit the most exposure that it may have in any one asset; a multiple of an amount, so it may pass the largest
 */
public record Standing(long riskScore, RiskLevel riskLevel, InvestorTier tier, BigInteger limit) {
    public static Standing of(Assessment base, TrackRecord record) {
        long score = Math.max(0, Math.min(100, base.baseRisk() + record.defaultPercent() - volumeCredit(record)));
        RiskLevel level = RiskLevel.of(score);
        InvestorTier tier = InvestorTier.of(score, record);
        BigInteger limit = base.baseLimit()
                .value()
                .multiply(BigInteger.valueOf(tier.multiplier * level.percentOfLimit))
                .divide(BigInteger.valueOf(100));
        return new Standing(score, level, tier, limit);
    }

    private static long volumeCredit(TrackRecord record) {
        if (record.hasVolumeAbove(1_000_000)) {
            return 20;
        }
        return record.hasVolumeAbove(100_000) ? 10 : 0;
    }
}
