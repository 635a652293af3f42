package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface RevenuePoolEvent extends Event {
    @EventType("revenue_pool_created")
    record RevenuePoolCreated(PartyId owner, AssetId asset) implements RevenuePoolEvent, Opens {}

    @EventType("revenue_pool_distributed")
    record RevenuePoolDistributed(PartyId to, Amount amount, List<Posting> postings)
            implements RevenuePoolEvent, MovesMoney {}

    @EventType("revenue_pool_price_set")
    record RevenuePoolPriceSet(
            Label apiId,
            @Nullable Amount price,
            long perCalls,
            @Nullable Amount previous) implements RevenuePoolEvent {
        /** By how much it changes the number of the pool's prices. */
        public int pricesAdded() {
            return (price == null ? 0 : 1) - (previous == null ? 0 : 1);
        }
    }

    @EventType("revenue_pool_deposited")
    record RevenuePoolDeposited(Amount amount, List<Posting> postings) implements RevenuePoolEvent, MovesMoney {}
}
