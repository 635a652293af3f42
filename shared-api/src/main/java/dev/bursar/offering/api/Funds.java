package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.offering.api.PayoutEvent.DepositVoided;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.PayoutEvent.SnapshotRecorded;
import dev.bursar.offering.api.PayoutEvent.SurplusReclaimed;
import org.jspecify.annotations.Nullable;

/** An offering's money, in running totals. */
public record Funds(
        long periodCount,
        long lastSnapshotReference,
        Amount totalDeposited,
        Amount totalClaimed,
        Amount totalReclaimed,
        Amount reclaimable,
        @Nullable AssetId paymentAsset) {
    static final Funds NONE = new Funds(0, 0, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO, null);

    Funds after(PayoutEvent event) {
        if (event instanceof DepositVoided e) {
            return new Funds(
                    periodCount - 1,
                    e.lastSnapshotReference(),
                    totalDeposited.minus(e.amount()),
                    totalClaimed,
                    totalReclaimed.minus(e.amount().minus(e.returned())),
                    reclaimable.minus(e.surplus()),
                    periodCount == 1 ? null : paymentAsset);
        }
        return new Funds(
                event instanceof RevenueDeposited ? periodCount + 1 : periodCount,
                event instanceof SnapshotRecorded e ? e.snapshotReference() : lastSnapshotReference,
                event instanceof RevenueDeposited e ? totalDeposited.plus(e.amount()) : totalDeposited,
                event instanceof RevenueClaimed e ? totalClaimed.plus(e.payout()) : totalClaimed,
                event instanceof SurplusReclaimed e ? totalReclaimed.plus(e.amount()) : totalReclaimed,
                reclaimable.plus(surplusFrom(event)),
                event instanceof RevenueDeposited e ? e.asset() : paymentAsset);
    }

    /** Whatever is neither paid nor reserved is the issuer's at once: the unallocated share, and dust. */
    private static Amount surplusFrom(PayoutEvent event) {
        if (event instanceof RevenueDeposited e) {
            return e.amount().minus(e.pot().reserved());
        }
        if (event instanceof RevenueClaimed e) {
            return e.surplus();
        }
        return event instanceof SurplusReclaimed e ? e.amount().negate() : Amount.ZERO;
    }
}
