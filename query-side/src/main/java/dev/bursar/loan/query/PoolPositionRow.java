package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.party.api.PartyId;

/** @param position the pool's */
@Table(
        name = "pool_position",
        key = "party, pool",
        indexes = {"party, hasShares, position", "pool, hasShares, party"})
record PoolPositionRow(PartyId party, PoolId pool, long position, boolean hasShares, PoolPosition state) {

    static PoolPositionRow of(PoolRow pool, PartyId party, PoolPosition state) {
        return new PoolPositionRow(
                party, pool.id(), pool.position(), state.shares().count().isPositive(), state);
    }
}
