package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

public sealed interface SettingsEvent extends OfferingEvent {
    @EventType("min_rev")
    record MinRevenueThresholdSet(PartyId issuer, Amount previousAmount, Amount newAmount) implements SettingsEvent {}

    @EventType("rnd_mode")
    record RoundingModeSet(PartyId issuer, RoundingMode mode) implements SettingsEvent {}

    @EventType("delay_set")
    record ClaimDelaySet(PartyId issuer, long delaySeconds) implements SettingsEvent {}

    @EventType("rep_win")
    record ReportWindowSet(PartyId issuer, Instant start, Instant end) implements SettingsEvent {}

    @EventType("clm_win")
    record ClaimWindowSet(PartyId issuer, Instant start, Instant end) implements SettingsEvent {}

    @EventType("snap_cfg")
    record SnapshotConfigSet(PartyId issuer, boolean enabled) implements SettingsEvent {}

    @EventType("conc_lim")
    record ConcentrationLimitSet(PartyId issuer, Bps maxBps, boolean enforce) implements SettingsEvent {}

    @EventType("concentration_reported")
    record ConcentrationReported(PartyId issuer, Bps concentrationBps) implements SettingsEvent {}

    @EventType("conc_warn")
    record ConcentrationWarned(PartyId issuer, Bps concentrationBps, Bps limitBps) implements SettingsEvent {}

    @EventType("inv_cfg")
    record InvestmentConstraintsSet(PartyId issuer, Amount minStake, Amount maxStake, boolean hadPrevious)
            implements SettingsEvent {}

    @EventType("meta_set")
    record OfferingMetadataSet(PartyId issuer, String metadata) implements SettingsEvent {}

    @EventType("meta_upd")
    record OfferingMetadataUpdated(PartyId issuer, String metadata) implements SettingsEvent {}
}
