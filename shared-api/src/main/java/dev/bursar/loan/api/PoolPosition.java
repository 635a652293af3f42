package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.Moment;
import dev.bursar.lending.api.Shares;
import dev.bursar.party.api.PartyId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One party's part in one pool.
 *
 * @param staked the capital of its active vouches
 * @param exposure the capital of the active vouches for it as a borrower
 * @param lockedUntil as its last deposit recorded it
 * @param lockedAt that deposit
 */
public record PoolPosition(
        Shares shares,
        Amount staked,
        Amount exposure,
        @Nullable Instant lockedUntil,
        @Nullable Moment lockedAt) {
    static final PoolPosition NONE = new PoolPosition(Shares.NONE, Amount.ZERO, Amount.ZERO, null);

    public record Holder(PoolId pool, PartyId party) {}

    public PoolPosition(Shares shares, Amount staked, Amount exposure, @Nullable Instant lockedUntil) {
        this(shares, staked, exposure, lockedUntil, null);
    }

    /** A lock that was stamped ahead runs its length from the reset of the clock. */
    public @Nullable Instant lockEnd(ClockResets resets) {
        return lockedUntil == null || lockedAt == null
                ? lockedUntil
                : resets.madeAt(lockedAt).plus(Duration.between(lockedAt.time(), lockedUntil));
    }

    public Amount value(PoolState pool) {
        return pool.price().valueOf(shares);
    }

    public Amount available(PoolState pool) {
        return value(pool).minus(staked).max(Amount.ZERO);
    }

    PoolPosition plusShares(Amount change, PoolState pool) {
        return new PoolPosition(shares.among(pool.shares()).plus(change), staked, exposure, lockedUntil, lockedAt);
    }

    PoolPosition plusStaked(Amount change) {
        return new PoolPosition(shares, staked.plus(change), exposure, lockedUntil, lockedAt);
    }

    PoolPosition plusExposure(Amount change) {
        return new PoolPosition(shares, staked, exposure.plus(change), lockedUntil, lockedAt);
    }

    PoolPosition lockUntil(Instant time, Moment deposit) {
        return new PoolPosition(shares, staked, exposure, time, deposit);
    }
}
