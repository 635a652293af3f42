package dev.bursar.party.command;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.log.KeyUses;
import dev.bursar.party.api.KeyId;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/**
 * The hour in which each key was last used. A request only notes it in memory. No rule reads these rows, so they are
 * written beside the writer, and never through it.
 */
@Component
public final class KeyUseRecords implements KeyUses {
    private static final int MOST_KEYS_IN_MEMORY = 50_000;
    private static final int ROWS_PER_WRITE = 500;

    /** Stored outside the log, so its JSON cannot change without a migration. */
    private record Use(Instant hour) {}

    private final RowStore store;
    private final Cache<KeyId, Instant> noted = Caffeine.newBuilder()
            .maximumSize(MOST_KEYS_IN_MEMORY)
            .executor(Runnable::run)
            .build();
    private final Map<KeyId, Instant> unsaved = new ConcurrentHashMap<>();

    KeyUseRecords(RowStore store) {
        this.store = store;
    }

    /** While the store is down and memory is full, a use is left for the key's next request to note. */
    void note(KeyId key, Instant now) {
        Instant hour = now.truncatedTo(ChronoUnit.HOURS);
        if (!hour.equals(noted.getIfPresent(key)) && unsaved.size() < MOST_KEYS_IN_MEMORY) {
            unsaved.merge(key, hour, KeyUseRecords::later);
            noted.put(key, hour);
        }
    }

    @Override
    public Map<KeyId, Instant> lastOf(List<KeyId> keys) {
        // Memory comes first, since a use leaves it only once it is stored.
        Map<KeyId, Instant> last = new HashMap<>();
        for (KeyId key : keys) {
            Instant hour = unsaved.get(key);
            if (hour != null) {
                last.put(key, hour);
            }
        }
        stored(keys).forEach((key, hour) -> last.merge(key, hour, KeyUseRecords::later));
        return last;
    }

    /** Stores what has been noted, unless this node or another has stored as much already. */
    public void save() {
        Map<KeyId, Instant> uses = Map.copyOf(unsaved);
        // Every node writes in the same order, so no two deadlock.
        List<KeyId> keys = uses.keySet().stream()
                .sorted(Comparator.comparing(KeyId::value))
                .toList();
        for (int from = 0; from < keys.size(); from += ROWS_PER_WRITE) {
            save(keys.subList(from, Math.min(keys.size(), from + ROWS_PER_WRITE)), uses);
        }
    }

    private void save(List<KeyId> keys, Map<KeyId, Instant> uses) {
        Map<KeyId, Instant> stored = stored(keys);
        Map<String, String> rows = new LinkedHashMap<>();
        for (KeyId key : keys) {
            Instant hour = requireNonNull(uses.get(key));
            if (hour.isAfter(stored.getOrDefault(key, Instant.MIN))) {
                rows.put(rowKey(key), Json.MAPPER.writeValueAsString(new Use(hour)));
            }
        }
        if (!rows.isEmpty()) {
            store.write(RowTable.PRIVATE, rows, List.of());
        }
        keys.forEach(key -> unsaved.remove(key, uses.get(key)));
    }

    private Map<KeyId, Instant> stored(List<KeyId> keys) {
        Map<String, String> rows = keys.isEmpty()
                ? Map.of()
                : store.read(
                        RowTable.PRIVATE,
                        keys.stream().map(KeyUseRecords::rowKey).toList());
        Map<KeyId, Instant> hours = new HashMap<>();
        for (KeyId key : keys) {
            String json = rows.get(rowKey(key));
            if (json != null) {
                hours.put(key, Json.MAPPER.readValue(json, Use.class).hour());
            }
        }
        return hours;
    }

    private static String rowKey(KeyId key) {
        return "key-use" + Key.of(key).text();
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
