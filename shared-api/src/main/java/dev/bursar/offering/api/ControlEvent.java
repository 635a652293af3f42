package dev.bursar.offering.api;

import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Label;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public sealed interface ControlEvent extends OfferingEvent {
    @EventType("meta_del")
    record DelegateSet(PartyId issuer, @Nullable PartyId delegate) implements ControlEvent {}

    @EventType("iss_prop")
    record IssuerTransferProposed(PartyId issuer, PartyId newIssuer) implements ControlEvent {}

    @EventType("iss_acc")
    record IssuerTransferAccepted(PartyId issuer, PartyId oldIssuer, PartyId newIssuer, Label namespace, Label token)
            implements ControlEvent {}

    @EventType("iss_canc")
    record IssuerTransferCancelled(PartyId issuer, PartyId newIssuer) implements ControlEvent {}

    @EventType("offering_paused")
    record OfferingWasPaused(PartyId issuer) implements ControlEvent {}

    @EventType("offering_unpaused")
    record OfferingWasUnpaused(PartyId issuer) implements ControlEvent {}
}
