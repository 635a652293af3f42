package dev.bursar.invoice.api;

import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Required;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record Dispute(
        PartyId createdBy,
        Instant createdAt,
        @Personal @Required @Nullable String reason,
        @Personal @Required @Nullable String evidence,
        @Nullable String resolution,
        @Nullable PartyId resolvedBy,
        @Nullable Instant resolvedAt) {}
