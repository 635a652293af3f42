package dev.bursar.offering.api;

import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import java.time.Instant;

/** What an issuer may change. */
public sealed interface SettingsCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/set-min-revenue-threshold", relations = ISSUER)
    record SetMinRevenueThreshold(OfferingId id, Amount minAmount) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-rounding-mode", relations = ISSUER)
    record SetRoundingMode(OfferingId id, RoundingMode mode) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-claim-delay", relations = ISSUER)
    record SetClaimDelay(OfferingId id, long delaySeconds) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-report-window", relations = ISSUER)
    record SetReportWindow(OfferingId id, Instant start, Instant end) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-claim-window", relations = ISSUER)
    record SetClaimWindow(OfferingId id, Instant start, Instant end) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-snapshot-config", relations = ISSUER)
    record SetSnapshotConfig(OfferingId id, boolean enabled) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-concentration-limit", relations = ISSUER)
    record SetConcentrationLimit(OfferingId id, Bps maxBps, boolean enforce) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/report-concentration", relations = ISSUER)
    record ReportConcentration(OfferingId id, Bps concentrationBps) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-investment-constraints", relations = ISSUER)
    record SetInvestmentConstraints(OfferingId id, Amount minStake, Amount maxStake) implements SettingsCommand {}

    @Post(path = "/offerings/{id}/set-metadata", relations = ISSUER)
    record SetOfferingMetadata(OfferingId id, @OwnLimit String metadata) implements SettingsCommand {}
}
