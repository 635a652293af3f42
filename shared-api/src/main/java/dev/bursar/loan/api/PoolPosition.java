package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.lending.api.Shares;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One party's part in one pool.
 *
 * @param staked the capital of its active vouches
 * @param exposure the capital of the active vouches for it as a borrower
 */
public record PoolPosition(
        Shares shares,
        Amount staked,
        Amount exposure,
        @Nullable Instant lockedUntil) {
    static final PoolPosition NONE = new PoolPosition(Shares.NONE, Amount.ZERO, Amount.ZERO, null);

    public record Holder(PoolId pool, PartyId party) {}

    public Amount value(PoolState pool) {
        return pool.price().valueOf(shares);
    }

    public Amount available(PoolState pool) {
        return value(pool).minus(staked).max(Amount.ZERO);
    }

    PoolPosition plusShares(Amount change, PoolState pool) {
        return new PoolPosition(shares.among(pool.shares()).plus(change), staked, exposure, lockedUntil);
    }

    PoolPosition plusStaked(Amount change) {
        return new PoolPosition(shares, staked.plus(change), exposure, lockedUntil);
    }

    PoolPosition plusExposure(Amount change) {
        return new PoolPosition(shares, staked, exposure.plus(change), lockedUntil);
    }

    PoolPosition lockUntil(Instant time) {
        return new PoolPosition(shares, staked, exposure, time);
    }
}
