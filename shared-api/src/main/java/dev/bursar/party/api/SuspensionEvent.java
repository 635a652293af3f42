package dev.bursar.party.api;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Personal;

public sealed interface SuspensionEvent extends Event, ChangesAccess {

    @EventType("party_suspended")
    record PartySuspended(
            PartyId party,

            @Personal(of = "party", alwaysSealed = true, keptFromSubject = true)
            String reason) implements SuspensionEvent {}

    @EventType("party_reinstated")
    record PartyReinstated(PartyId party) implements SuspensionEvent {}
}
