package dev.bursar.party.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key as its party sees it.
 *
 * @param scopes null if it has all its party's rights
 * @param lastUsedAt the start of the hour in which it was last used
 */
public record ApiKey(
        KeyId keyId,
        PartyId issuedBy,
        @Nullable String label,
        @Nullable Instant expiresAt,
        boolean revoked,
        @Nullable List<String> scopes,
        @Nullable Instant lastUsedAt) {}
