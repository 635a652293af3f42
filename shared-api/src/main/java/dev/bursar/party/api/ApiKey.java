package dev.bursar.party.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record ApiKey(
        KeyId keyId,
        PartyId issuedBy,
        @Nullable String label,
        @Nullable Instant expiresAt,
        boolean revoked) {}
