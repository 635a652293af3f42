package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.ClaimDelayNotElapsed;
import static dev.bursar.offering.api.OfferingError.ClaimWindowClosed;
import static dev.bursar.offering.api.OfferingError.NoPendingClaims;

import dev.bursar.core.api.Limits;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.Window;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Which periods a holder may claim now. */
@Component
record Dues(Holdings holdings, Periods periods, DepositOrder order, InvestorLists lists) {

    /** At least one, or else the refusal that says why there is none. */
    List<Periods.Due> claimable(OfferingState offering, PartyId holder, long maxPeriods, Instant now) {
        OfferingId id = offering.terms().id();
        Settings settings = offering.settings();
        Limits.requireAtLeast(maxPeriods, 0, InvalidValue, "maxPeriods");
        lists.requireNotBarred(id, holder);
        require(
                Window.isOpen(settings.claimWindow(), now),
                ClaimWindowClosed,
                "Claims are open %s, and it is %s.",
                settings.claimWindow(),
                now);

        long limit = maxPeriods == 0 ? Period.MOST_PER_CLAIM : Math.min(maxPeriods, Period.MOST_PER_CLAIM);
        List<Periods.Due> pending = periods.due(id, holdings.pending(id, holder, order.lastOrdinal(id)), limit);
        require(!pending.isEmpty(), NoPendingClaims, "%s has no period to claim from %s.", holder, id);

        long delay = settings.claimDelaySeconds();
        Period first = pending.get(0).period();
        require(
                first.isRipe(delay, now),
                ClaimDelayNotElapsed,
                "Period %d can be claimed from %s.",
                first.periodId(),
                first.ripeAt(delay));
        return pending.stream()
                .takeWhile(due -> due.period().isRipe(delay, now))
                .toList();
    }

    /** How many periods the holder has yet to claim, ripe or not. */
    long pendingCount(OfferingId offering, PartyId holder) {
        return order.countIn(offering, holdings.allPending(offering, holder, order.lastOrdinal(offering)));
    }
}
