package dev.bursar.timelock.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record TimelockView(
        TimelockId id,
        PartyId depositor,
        AssetId asset,
        Amount amount,
        List<PartyId> claimants,
        TimeBound timeBound,
        TimelockStatus status,
        @Nullable PartyId claimedBy,
        Amount balance) {}
