package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Reversal(
        ReversalId id,
        Instant time,
        long position,
        Amount amount,
        AssetId asset,
        @Nullable PartyId party,
        String reason,
        List<Posting> postings) {}
