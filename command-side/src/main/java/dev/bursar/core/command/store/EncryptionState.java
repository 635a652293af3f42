package dev.bursar.core.command.store;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which keys a store's secrets need. A store in clear has none. Its JSON is a stored format.
 *
 * @param key the id of the key that new rows get
 * @param previous the id of the key that some rows may still have
 * @param after the row up to which all have {@code key}, or null once every row has
 */
public record EncryptionState(
        String key, @Nullable String previous, @Nullable String after) {
    public static final String ROW = "encryption";

    public static @Nullable EncryptionState in(RowStore rows) {
        String json = rows.read(RowTable.PRIVATE, List.of(ROW)).get(ROW);
        return json == null ? null : parse(json);
    }

    public static EncryptionState parse(String json) {
        return Json.MAPPER.readValue(json, EncryptionState.class);
    }

    public String requirement() {
        return previous == null
                ? "bursar.secrets.key must be the key with the id " + key
                : "bursar.secrets.key must be the key with the id %s and, since a change of key has not finished, bursar.secrets.previous-key the one with the id %s"
                        .formatted(key, previous);
    }
}
