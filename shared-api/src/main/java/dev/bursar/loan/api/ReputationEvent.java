package dev.bursar.loan.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.party.api.PartyId;

public sealed interface ReputationEvent extends Event {
    PartyId party();

    @EventType("StarsSet")
    record StarsSet(PartyId party, long stars) implements ReputationEvent {}

    @EventType("StarsAdded")
    record StarsAdded(PartyId party, long stars) implements ReputationEvent {}

    @EventType("StarsSlashed")
    record StarsSlashed(PartyId party, LoanId loan, long stars) implements ReputationEvent {}

    @EventType("PartyBanned")
    record PartyBanned(PartyId party) implements ReputationEvent {}

    /** Its stars are the free ones afterwards. */
    @EventType("PartyUnbanned")
    record PartyUnbanned(PartyId party, long stars) implements ReputationEvent {}
}
