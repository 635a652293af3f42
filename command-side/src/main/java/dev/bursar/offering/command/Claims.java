package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingResult.Payout;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.PayoutCommand.SetWithholding;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.WithholdingSet;
import dev.bursar.offering.api.Settlement;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on paying a holder. A claim reads only that holder's rows and the periods that it settles. */
final class Claims {
    @CommandHandler
    Payout handle(
            ClaimRevenue command, Caller holder, Offering offering, Dues dues, Withholdings withholdings, Instant now) {
        return pay(holder.party(), command.maxPeriods(), offering, dues, withholdings, now);
    }

    @CommandHandler
    Payout handle(
            PayOut command, Offering offering, Dues dues, Withholdings withholdings, Sources sources, Instant now) {
        sources.requireExists(command.holder());
        return pay(command.holder(), command.maxPeriods(), offering, dues, withholdings, now);
    }

    @CommandHandler
    void handle(SetWithholding command, Offering offering, Withholdings withholdings, Sources sources) {
        PartyId holder = command.holder();
        command.rateBps().requireWithin(0, Bps.WHOLE, InvalidValue, "rateBps");
        if (holder != null) {
            sources.requireExists(holder);
        }
        sources.requireExists(command.to());
        if (!new Withholdings.Rate(command.rateBps(), command.to()).equals(withholdings.setFor(command.id(), holder))) {
            apply(new WithholdingSet(offering.issuer(), holder, command.rateBps(), command.to()));
        }
    }

    private static Payout pay(
            PartyId holder, long maxPeriods, Offering offering, Dues dues, Withholdings withholdings, Instant now) {
        OfferingId id = offering.terms().id();
        AssetId asset = offering.terms().payoutAsset();
        List<Periods.Due> due = dues.claimable(offering.state(), holder, maxPeriods, now);
        Amount payout = Amount.sum(due, each -> each.settlement().payout());
        List<Long> periodIds =
                due.stream().map(each -> each.period().periodId()).toList();
        List<Settlement> settlements = due.stream().map(Periods.Due::settlement).toList();

        Withholdings.Rate rate = withholdings.inForce(id, holder);
        Amount withheld = rate == null ? Amount.ZERO : rate.bps().of(payout);
        List<Posting> postings = new ArrayList<>();
        if (rate != null) {
            postings.addAll(Posting.of(id.account(), rate.to().account(), asset, withheld));
        }
        postings.addAll(Posting.of(id.account(), holder.account(), asset, payout.minus(withheld)));
        apply(new RevenueClaimed(
                offering.issuer(),
                holder,
                payout,
                withheld,
                periodIds,
                settlements,
                Amount.sum(due, Periods.Due::surplus),
                List.copyOf(postings)));
        return new Payout(payout, periodIds, withheld, dues.pendingCount(id, holder));
    }
}
