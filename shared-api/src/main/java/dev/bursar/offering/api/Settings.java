package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.offering.api.SettingsEvent.MinRevenueThresholdSet;

/** What an issuer may change. */
public record Settings(RoundingMode roundingMode, long claimDelaySeconds, Amount minRevenueThreshold) {
    static final Settings FIRST = new Settings(RoundingMode.Truncation, 0, Amount.ZERO);

    public Settings after(OfferingEvent event) {
        return new Settings(
                roundingMode,
                claimDelaySeconds,
                event instanceof MinRevenueThresholdSet e ? e.newAmount() : minRevenueThreshold);
    }
}
