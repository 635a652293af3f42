package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.party.api.PartyId;

@Table(name = "pool_position", key = "party, pool")
record PoolPositionRow(PartyId party, PoolId pool, PoolPosition state) {}
