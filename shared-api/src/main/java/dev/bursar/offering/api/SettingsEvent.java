package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;

public sealed interface SettingsEvent extends OfferingEvent {
    @EventType("min_rev")
    record MinRevenueThresholdSet(PartyId issuer, Amount previousAmount, Amount newAmount) implements SettingsEvent {}
}
