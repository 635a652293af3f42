package dev.bursar.vault.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolId;

@Table(
        name = "revenue_pool",
        key = "id",
        indexes = {"position", "owner, position"})
record RevenuePoolRow(RevenuePoolId id, long position, PartyId owner, AssetId asset, long priceCount) {}
