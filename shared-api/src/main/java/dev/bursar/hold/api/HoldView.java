package dev.bursar.hold.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record HoldView(
        HoldId id,
        PartyId payer,
        PartyId to,
        AssetId asset,
        Amount amount,
        Amount captured,
        Amount released,
        HoldStatus status,
        Instant expiresAt,
        @Nullable String reference) {}
