package dev.bursar.invoice.api;

import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record Dispute(
        PartyId createdBy,
        Instant createdAt,
        String reason,
        String evidence,
        @Nullable String resolution,
        @Nullable PartyId resolvedBy,
        @Nullable Instant resolvedAt) {}
