package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.offering.api.SettingsEvent.ClaimDelaySet;
import dev.bursar.offering.api.SettingsEvent.ClaimWindowSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationLimitSet;
import dev.bursar.offering.api.SettingsEvent.ConcentrationReported;
import dev.bursar.offering.api.SettingsEvent.InvestmentConstraintsSet;
import dev.bursar.offering.api.SettingsEvent.MinRevenueThresholdSet;
import dev.bursar.offering.api.SettingsEvent.OfferingMetadataSet;
import dev.bursar.offering.api.SettingsEvent.OfferingMetadataUpdated;
import dev.bursar.offering.api.SettingsEvent.ReportWindowSet;
import dev.bursar.offering.api.SettingsEvent.RoundingModeSet;
import dev.bursar.offering.api.SettingsEvent.SnapshotConfigSet;
import org.jspecify.annotations.Nullable;

/** What an issuer may change. */
public record Settings(
        RoundingMode roundingMode,
        long claimDelaySeconds,
        Amount minRevenueThreshold,
        boolean snapshotsEnabled,
        @Nullable Window reportWindow,
        @Nullable Window claimWindow,
        @Nullable ConcentrationLimit concentrationLimit,
        @Nullable Bps concentrationBps,
        @Nullable InvestmentConstraints investmentConstraints,
        @Nullable String metadata) {
    static final Settings FIRST =
            new Settings(RoundingMode.Truncation, 0, Amount.ZERO, false, null, null, null, null, null, null);

    /** The most that the top holder should hold. A limit of 0 is off. */
    public record ConcentrationLimit(Bps maxBps, boolean enforce) {
        public boolean isExceededBy(@Nullable Bps concentration) {
            return concentration != null && 0 < maxBps.value() && maxBps.value() < concentration.value();
        }
    }

    /** Published, and never enforced. A maximum of 0 is none. */
    public record InvestmentConstraints(Amount minStake, Amount maxStake) {}

    public Settings after(SettingsEvent event) {
        return new Settings(
                event instanceof RoundingModeSet e ? e.mode() : roundingMode,
                event instanceof ClaimDelaySet e ? e.delaySeconds() : claimDelaySeconds,
                event instanceof MinRevenueThresholdSet e ? e.newAmount() : minRevenueThreshold,
                event instanceof SnapshotConfigSet e ? e.enabled() : snapshotsEnabled,
                event instanceof ReportWindowSet e ? new Window(e.start(), e.end()) : reportWindow,
                event instanceof ClaimWindowSet e ? new Window(e.start(), e.end()) : claimWindow,
                event instanceof ConcentrationLimitSet e
                        ? new ConcentrationLimit(e.maxBps(), e.enforce())
                        : concentrationLimit,
                event instanceof ConcentrationReported e ? e.concentrationBps() : concentrationBps,
                event instanceof InvestmentConstraintsSet e
                        ? new InvestmentConstraints(e.minStake(), e.maxStake())
                        : investmentConstraints,
                metadataAfter(event));
    }

    private @Nullable String metadataAfter(SettingsEvent event) {
        if (event instanceof OfferingMetadataSet e) {
            return e.metadata();
        }
        return event instanceof OfferingMetadataUpdated e ? e.metadata() : metadata;
    }
}
