package dev.bursar.server.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.offering.api.Funds;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.Settlement;

/** An offering holds its deposits less its claims and reclaims, and all of that is reclaimable or reserved. */
final class OfferingInvariant implements Invariant {
    private record PeriodKey(OfferingId offering, long ordinal) {}

    private final Keyed<OfferingId, OfferingState> offerings;
    private final Keyed<OfferingId, Amount> reservedInAll;
    private final Keyed<PeriodKey, Amount> reserved;
    private final Liabilities liabilities;

    OfferingInvariant(Scratch scratch, Liabilities liabilities) {
        this.offerings = scratch.keyed("offerings", OfferingState.class);
        this.reservedInAll = scratch.keyed("reserved by offering", Amount.class);
        this.reserved = scratch.keyed("reserved by period", Amount.class);
        this.liabilities = liabilities;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof OfferingRegistered e) {
            OfferingId id = new OfferingId(stamp.sourceId());
            offerings.put(id, OfferingState.of(id, e));
        } else if (event instanceof PayoutEvent e) {
            on(e, new OfferingId(stamp.sourceId()));
        }
    }

    private void on(PayoutEvent event, OfferingId id) {
        if (event instanceof RevenueDeposited e) {
            reserve(id, e.ordinal(), e.pot().reserved());
        } else if (event instanceof RevenueClaimed e) {
            for (Settlement settlement : e.settlements()) {
                reserve(id, settlement.ordinal(), settlement.reserved());
            }
        }
        OfferingState offering = offerings.get(id).after(event);
        offerings.put(id, offering);

        Funds funds = offering.funds();
        Amount held = funds.totalDeposited().minus(funds.totalClaimed()).minus(funds.totalReclaimed());
        AssetId asset = funds.paymentAsset();
        if (asset != null) {
            liabilities.set(id, asset, held);
        }
        liabilities.rule(
                id,
                held.equals(funds.reclaimable().plus(reservedInAll.get(id, Amount.ZERO))),
                "What is left of its deposits is not what is reclaimable plus what its periods reserve.");
    }

    private void reserve(OfferingId id, long ordinal, Amount amount) {
        PeriodKey period = new PeriodKey(id, ordinal);
        reservedInAll.put(
                id,
                reservedInAll
                        .get(id, Amount.ZERO)
                        .minus(reserved.get(period, Amount.ZERO))
                        .plus(amount));
        reserved.put(period, amount);
    }
}
