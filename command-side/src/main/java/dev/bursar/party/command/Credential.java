package dev.bursar.party.command;

import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a request came with: a key, or a token of the identity provider, which is good until a time on the real clock. */
public record Credential(
        PartyId party, @Nullable KeyId keyId, @Nullable Instant tokenExpiry) {
    public static Credential ofKey(PartyId party, KeyId keyId) {
        return new Credential(party, keyId, null);
    }

    static Credential ofToken(PartyId party, Instant expiry) {
        return new Credential(party, null, expiry);
    }
}
