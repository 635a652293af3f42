package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.PoolId;

@Table(
        name = "pool",
        key = "id",
        indexes = {"position", "asset, position"})
record PoolRow(PoolId id, long position, AssetId asset) {}
