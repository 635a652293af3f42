package dev.bursar.vesting.query;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingState;
import dev.bursar.vesting.api.VestingStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A schedule at one moment. */
record VestingView(
        VestingId id,
        PartyId grantor,
        PartyId beneficiary,
        AssetId asset,
        Amount totalAmount,
        Instant startTime,
        long cliffSeconds,
        long durationSeconds,
        Instant cliffTime,
        Instant endTime,
        VestingStatus status,
        @Nullable Instant cancelledAt,
        Amount vested,
        Amount claimed,
        Amount claimable) {
    static VestingView of(VestingState grant, Instant now) {
        Curve curve = grant.curve();
        return new VestingView(
                grant.id(),
                grant.grantor(),
                grant.beneficiary(),
                grant.asset(),
                curve.totalAmount(),
                curve.startTime(),
                curve.cliffSeconds(),
                curve.durationSeconds(),
                curve.cliffTime(),
                curve.endTime(),
                grant.status(),
                grant.cancelledAt(),
                grant.vested(now),
                grant.claimed(),
                grant.claimable(now));
    }
}
