package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import org.jspecify.annotations.Nullable;

/** An offering's money, in running totals. */
public record Funds(
        long periodCount,
        Amount totalDeposited,
        Amount totalClaimed,
        Amount totalReclaimed,
        Amount reclaimable,
        @Nullable AssetId paymentAsset) {
    static final Funds NONE = new Funds(0, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO, null);

    Funds after(PayoutEvent event) {
        if (event instanceof RevenueDeposited e) {
            Amount unallocated = e.amount().minus(e.pot().reserved());
            return new Funds(
                    e.ordinal(),
                    totalDeposited.plus(e.amount()),
                    totalClaimed,
                    totalReclaimed,
                    reclaimable.plus(unallocated),
                    e.asset());
        }
        if (event instanceof RevenueClaimed e) {
            return new Funds(
                    periodCount,
                    totalDeposited,
                    totalClaimed.plus(e.payout()),
                    totalReclaimed,
                    reclaimable.plus(e.surplus()),
                    paymentAsset);
        }
        return this;
    }
}
