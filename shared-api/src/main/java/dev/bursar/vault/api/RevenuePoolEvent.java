package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface RevenuePoolEvent extends Event {
    @EventType("revenue_pool_created")
    record RevenuePoolCreated(PartyId owner, AssetId asset) implements RevenuePoolEvent, Opens {}

    @EventType("revenue_pool_distributed")
    record RevenuePoolDistributed(PartyId to, Amount amount, List<Posting> postings)
            implements RevenuePoolEvent, MovesMoney {}
}
