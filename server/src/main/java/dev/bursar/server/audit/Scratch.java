package dev.bursar.server.audit;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.StringDataType;

/** Sorted maps in a temporary file, for what may not fit on the heap. For one thread only. */
public final class Scratch implements AutoCloseable {
    private static final int CACHE_MEGABYTES = 16;
    private static final int MOST_UNSAVED_BYTES = 16 << 20;
    private static final int WANTED_FILL_PERCENT = 40;
    private static final int COMPACTED_BYTES_PER_SPILL = 2 << 20;

    private final Path file;
    private final MVStore store;
    private final Map<String, Map<String, String>> maps = new HashMap<>();

    Scratch() {
        try {
            file = Files.createTempFile("bursar-verify-", ".mv");
        } catch (IOException e) {
            throw new Refusal(
                    CommonError.StoreUnavailable,
                    "Verifying needs a temporary file, and java.io.tmpdir cannot be written to.");
        }
        store = new MVStore.Builder()
                .fileName(file.toString())
                .cacheSize(CACHE_MEGABYTES)
                .autoCommitDisabled()
                .autoCommitBufferSize(0)
                .open();
        // The file need not survive a crash, so dead space can be used again at once.
        store.setRetentionTime(0);
        store.setVersionsToKeep(0);
    }

    Map<String, String> map(String name) {
        return maps.computeIfAbsent(
                name,
                absent -> store.openMap(
                        name,
                        new MVMap.Builder<String, String>()
                                .keyType(StringDataType.INSTANCE)
                                .valueType(StringDataType.INSTANCE)));
    }

    /** Values are kept as JSON, under the text of their keys. All products share the names. */
    public <K, V> Keyed<K, V> keyed(String name, Class<V> type) {
        Map<String, String> map = map(name);
        return Keyed.of(
                key -> {
                    String json = map.get(String.valueOf(key));
                    return json == null ? null : Json.MAPPER.readValue(json, type);
                },
                (key, value) -> map.put(String.valueOf(key), Json.MAPPER.writeValueAsString(value)));
    }

    /** Moves changes off the heap once there are many. Call it between writes, and never while going through a map. */
    void spill() {
        if (store.getUnsavedMemory() > MOST_UNSAVED_BYTES) {
            store.compact(WANTED_FILL_PERCENT, COMPACTED_BYTES_PER_SPILL);
            store.commit();
        }
    }

    @Override
    public void close() {
        store.closeImmediately();
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
