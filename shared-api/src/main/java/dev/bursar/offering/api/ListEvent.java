package dev.bursar.offering.api;

import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;

public sealed interface ListEvent extends OfferingEvent {
    PartyId investor();

    @EventType("bl_add")
    record Blacklisted(PartyId issuer, PartyId investor) implements ListEvent {}

    @EventType("bl_rem")
    record Unblacklisted(PartyId issuer, PartyId investor) implements ListEvent {}

    @EventType("wl_add")
    record Whitelisted(PartyId issuer, PartyId investor) implements ListEvent {}

    @EventType("wl_rem")
    record Unwhitelisted(PartyId issuer, PartyId investor) implements ListEvent {}
}
