package dev.bursar.offering.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.Funds;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.WithholdingSet;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.Settlement;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An offering holds its deposits less its claims and reclaims, and all of that is reclaimable or reserved. */
@Component
@Ignores({
    ReportEvent.class,
    ListEvent.class,
    PayoutEvent.SupplyCapReached.class,
    SettingsEvent.ConcentrationWarned.class
})
final class OfferingInvariant implements Invariant {
    private record PeriodKey(OfferingId offering, long ordinal) {}

    private record Payee(OfferingId offering, @Nullable PartyId holder) {}

    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof OfferingRegistered e) {
            OfferingId id = new OfferingId(stamp.sourceId());
            offerings(scratch).put(id, OfferingState.of(id, e));
        } else if (event instanceof PayoutEvent e) {
            on(e, new OfferingId(stamp.sourceId()), scratch, liabilities);
        }
    }

    private static void on(PayoutEvent event, OfferingId id, Scratch scratch, Liabilities liabilities) {
        if (event instanceof RevenueDeposited e) {
            reserve(id, e.ordinal(), e.pot().reserved(), scratch);
        } else if (event instanceof DepositVoided e) {
            reserve(id, e.ordinal(), Amount.ZERO, scratch);
        } else if (event instanceof WithholdingSet e) {
            rates(scratch).put(new Payee(id, e.holder()), e.rateBps());
        } else if (event instanceof RevenueClaimed e) {
            Bps rate =
                    rates(scratch).get(new Payee(id, e.holder()), rates(scratch).get(new Payee(id, null), Bps.ZERO));
            if (!rate.of(e.payout()).equals(e.withheldOrZero())) {
                liabilities.rule(id, false, "A claim did not withhold at the rate then in force.");
            }
            for (Settlement settlement : e.settlements()) {
                reserve(id, settlement.ordinal(), settlement.reserved(), scratch);
            }
        }
        OfferingState offering = offerings(scratch).get(id).after(event);
        offerings(scratch).put(id, offering);

        Funds funds = offering.funds();
        Amount held = funds.totalDeposited().minus(funds.totalClaimed()).minus(funds.totalReclaimed());
        liabilities.set(id, offering.terms().payoutAsset(), held);
        liabilities.rule(
                id,
                held.equals(funds.reclaimable().plus(reservedInAll(scratch).get(id, Amount.ZERO))),
                "What is left of its deposits is not what is reclaimable plus what its periods reserve.");
    }

    private static void reserve(OfferingId id, long ordinal, Amount amount, Scratch scratch) {
        Keyed<PeriodKey, Amount> reserved = scratch.keyed("reserved by period", Amount.class);
        Keyed<OfferingId, Amount> reservedInAll = reservedInAll(scratch);
        PeriodKey period = new PeriodKey(id, ordinal);
        reservedInAll.put(
                id,
                reservedInAll
                        .get(id, Amount.ZERO)
                        .minus(reserved.get(period, Amount.ZERO))
                        .plus(amount));
        reserved.put(period, amount);
    }

    private static Keyed<OfferingId, OfferingState> offerings(Scratch scratch) {
        return scratch.keyed("offerings", OfferingState.class);
    }

    private static Keyed<OfferingId, Amount> reservedInAll(Scratch scratch) {
        return scratch.keyed("reserved by offering", Amount.class);
    }

    private static Keyed<Payee, Bps> rates(Scratch scratch) {
        return scratch.keyed("withholding rates", Bps.class);
    }
}
