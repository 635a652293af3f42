package dev.bursar.loan.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.party.api.PartyId;

/**
 * A party's stake in a pool.
 *
 * @param position the pool's
 * @param hasShares stays true when the pool cancels all its shares, which touches no holder, so it only narrows a search
 */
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
