package dev.bursar.party.query;

import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record ApiKey(
        KeyId keyId,
        PartyId issuedBy,
        @Nullable String label,
        @Nullable Instant expiresAt,
        boolean revoked) {}
