package dev.bursar.core.command.store;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Refusal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that this process was given: one to write with, and one that it only reads with. */
public record Keyring(
        @Nullable SecretsKey current, @Nullable SecretsKey previous) {
    public static final Keyring NONE = new Keyring(null, null);

    /** Refuses unless these keys read every row of a store in that state. */
    public void requireOpens(@Nullable EncryptionState store) {
        if (store != null && !(has(store.key()) && (store.previous() == null || has(store.previous())))) {
            throw new Refusal(StoreUnavailable, "The secrets are encrypted, and %s: %s.", given(), store.requirement());
        }
    }

    @Nullable
    String currentId() {
        return current == null ? null : current.id();
    }

    Stream<SecretsKey> all() {
        return Stream.of(current, previous).filter(Objects::nonNull);
    }

    private boolean has(String id) {
        return all().anyMatch(key -> key.id().equals(id));
    }

    private String given() {
        return current == null
                ? "the key is missing"
                : "a key is wrong or missing (given: "
                        + all().map(SecretsKey::id).collect(joining(" and ")) + ")";
    }
}
