package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import java.util.Arrays;

public enum RiskLevel {
    Low(25, 100),
    Medium(50, 75),
    High(75, 50),
    VeryHigh(100, 25);

    private final long highestScore;
    final long percentOfLimit;

    RiskLevel(long highestScore, long percentOfLimit) {
        this.highestScore = highestScore;
        this.percentOfLimit = percentOfLimit;
    }

    static RiskLevel of(long riskScore) {
        return Arrays.stream(values())
                .filter(level -> riskScore <= level.highestScore)
                .findFirst()
                .orElseThrow();
    }

    /** Until the settings say otherwise. */
    public Amount largestBid() {
        return switch (this) {
            case Low, Medium -> new Amount(Amount.MAX);
            case High -> Amount.of(50_000);
            case VeryHigh -> Amount.of(10_000);
        };
    }
}
