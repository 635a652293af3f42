package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.NoPendingClaims;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.Payout;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on paying a holder. A claim reads only that holder's row and the periods that it settles. */
final class Claims {
    private static final int MOST_PERIODS = 50;

    @CommandHandler
    Payout handle(ClaimRevenue command, Caller holder, Offering offering, Holdings holdings, Periods periods) {
        return pay(holder.party(), command.maxPeriods(), offering, holdings, periods);
    }

    private static Payout pay(PartyId holder, long maxPeriods, Offering offering, Holdings holdings, Periods periods) {
        OfferingId id = offering.terms().id();
        require(maxPeriods >= 0, InvalidValue, "maxPeriods must be 0 or more, but is %d.", maxPeriods);
        long limit = maxPeriods == 0 ? MOST_PERIODS : Math.min(maxPeriods, MOST_PERIODS);
        List<Periods.Due> due =
                periods.due(id, holdings.pending(id, holder, offering.funds().periodCount()), limit);
        require(!due.isEmpty(), NoPendingClaims, "%s has no period to claim from %s.", holder, id);

        Payout payout = new Payout(
                Amount.sum(due, each -> each.settlement().payout()),
                due.stream().map(each -> each.period().periodId()).toList());
        List<Posting> postings =
                Posting.of(id.account(), holder.account(), offering.terms().payoutAsset(), payout.payout());
        apply(new RevenueClaimed(
                offering.issuer(),
                holder,
                payout.payout(),
                payout.periods(),
                due.stream().map(Periods.Due::settlement).toList(),
                Amount.sum(due, Periods.Due::surplus),
                postings));
        return payout;
    }
}
