package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolState;

@Table(name = "pool_state", key = "id")
record PoolStateRow(PoolId id, PoolState state) {}
