package dev.bursar.offering.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.OfferingResult.Payout;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.Settlement;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on paying a holder. A claim reads only that holder's row and the periods that it settles. */
final class Claims {
    @CommandHandler
    Payout handle(ClaimRevenue command, Caller holder, Offering offering, Dues dues, Instant now) {
        return pay(
                holder.party(), dues.claimable(offering.state(), holder.party(), command.maxPeriods(), now), offering);
    }

    @CommandHandler
    Payout handle(PayOut command, Offering offering, Dues dues, Sources sources, Instant now) {
        sources.requireExists(command.holder());
        return pay(
                command.holder(),
                dues.claimable(offering.state(), command.holder(), command.maxPeriods(), now),
                offering);
    }

    private static Payout pay(PartyId holder, List<Periods.Due> due, Offering offering) {
        Terms terms = offering.terms();
        Amount payout = Amount.sum(due, each -> each.settlement().payout());
        List<Long> periodIds =
                due.stream().map(each -> each.period().periodId()).toList();
        List<Settlement> settlements = due.stream().map(Periods.Due::settlement).toList();
        List<Posting> postings = Posting.of(terms.id().account(), holder.account(), terms.payoutAsset(), payout);
        apply(new RevenueClaimed(
                offering.issuer(),
                holder,
                payout,
                periodIds,
                settlements,
                Amount.sum(due, Periods.Due::surplus),
                postings));
        return new Payout(payout, periodIds);
    }
}
