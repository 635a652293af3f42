package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A schedule at one moment. */
public record VestingView(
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
        Amount claimable) {}
