package dev.bursar.party.api;

import dev.bursar.core.api.HoldsSecret;
import org.jspecify.annotations.Nullable;

/** A new key, shown this once. */
public record IssuedKey(KeyId keyId, @Nullable String key) implements HoldsSecret {
    @Override
    public IssuedKey withoutSecret() {
        return new IssuedKey(keyId, null);
    }

    @Override
    public String toString() {
        return keyId.value();
    }
}
