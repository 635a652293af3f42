package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface InsuranceEvent extends InvoiceEvent {
    PartyId insurer();

    @EventType("insurance_requested")
    record InsuranceRequested(
            PartyId business, PartyId investor, PartyId insurer, Bps coverageBps, Amount cover, Amount premium)
            implements InsuranceEvent {}

    @EventType("insurance_request_cancelled")
    record InsuranceRequestCancelled(PartyId business, PartyId investor, PartyId insurer) implements InsuranceEvent {}

    @EventType("insurance_added")
    record InsuranceAdded(
            PartyId business, PartyId investor, PartyId insurer, Bps coverageBps, Amount cover, List<Posting> postings)
            implements InsuranceEvent, MovesMoney {}

    @EventType("insurance_premium_collected")
    record InsurancePremiumCollected(
            PartyId business, PartyId investor, PartyId insurer, Amount premium, List<Posting> postings)
            implements InsuranceEvent, MovesMoney {}

    @EventType("insurance_released")
    record InsuranceReleased(PartyId business, PartyId investor, PartyId insurer, Amount cover, List<Posting> postings)
            implements InsuranceEvent, MovesMoney {}

    @EventType("insurance_claimed")
    record InsuranceClaimed(
            PartyId business,
            PartyId investor,
            PartyId insurer,
            Amount claim,
            Amount coverReturned,
            List<Posting> postings)
            implements InsuranceEvent, MovesMoney {}
}
