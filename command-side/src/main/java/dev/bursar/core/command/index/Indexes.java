package dev.bursar.core.command.index;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All the indexes of one writer, with their cache and their undo log. For one thread only. */
public final class Indexes {
    private static final int ROW_OVERHEAD_BYTES = 200;
    private static final int HEAP_BYTES_PER_JSON_CHAR = 4;

    private final RowStore store;
    private final Map<String, Row> cache;
    private final UndoLog undo = new UndoLog();
    private final Map<String, Index<?>> all = new TreeMap<>();
    private final Map<RowTable, Map<String, Index<?>>> wanted = new EnumMap<>(RowTable.class);

    private Indexes(RowStore store, Map<String, Row> cache) {
        this.store = store;
        this.cache = cache;
    }

    public static Indexes cached(RowStore store, long cacheBytes) {
        Cache<String, Row> cache = Caffeine.newBuilder()
                .maximumWeight(cacheBytes)
                .weigher((String key, Row row) ->
                        ROW_OVERHEAD_BYTES + key.length() + HEAP_BYTES_PER_JSON_CHAR * row.jsonLength())
                .executor(Runnable::run)
                .build();
        return new Indexes(store, cache.asMap());
    }

    /** A short-lived look at the committed rows, for a thread that is not the writer. */
    public static Indexes glance(RowStore store) {
        return new Indexes(store, new HashMap<>());
    }

    public <V> Index<V> index(String name, Class<V> type) {
        return add(name, type, RowTable.DERIVED, true);
    }

    /** For rows that are seldom read twice, and would only push useful ones out of the cache. */
    public <V> Index<V> uncachedIndex(String name, Class<V> type) {
        return add(name, type, RowTable.DERIVED, false);
    }

    /** For rows that no event holds. Their JSON is a stored format, and must stay readable for good. */
    public <V> Index<V> privateIndex(String name, Class<V> type) {
        return add(name, type, RowTable.PRIVATE, false);
    }

    public UndoLog undo() {
        return undo;
    }

    /** Changes whenever a derived index is added, dropped or reshaped. */
    public String signature() {
        return all.values().stream()
                .filter(index -> index.table() == RowTable.DERIVED)
                .map(Index::signature)
                .collect(joining());
    }

    /** Writes what the group has staged, in the caller's transaction. Returns whether there was anything. */
    public boolean flush() {
        boolean wrote = false;
        for (RowTable table : RowTable.values()) {
            Map<String, String> rows = new LinkedHashMap<>();
            List<String> removed = new ArrayList<>();
            all.values().stream()
                    .filter(index -> index.table() == table)
                    .forEach(index -> index.drainTo(rows, removed));
            if (!rows.isEmpty() || !removed.isEmpty()) {
                store.write(table, rows, removed);
                wrote = true;
            }
        }
        wanted.clear();
        undo.clear();
        return wrote;
    }

    /** Forgets all that is in memory, staged or cached. */
    public void drop() {
        all.values().forEach(Index::forgetGroup);
        wanted.clear();
        undo.clear();
        cache.clear();
        // Nearly every group reads these lone rows, so they come back in its first query.
        all.values().stream().filter(Index::isCached).forEach(index -> index.expect(Key.NONE));
    }

    RowStore store() {
        return store;
    }

    Map<String, Row> cache() {
        return cache;
    }

    void want(String rowKey, Index<?> index) {
        wanted.computeIfAbsent(index.table(), table -> new HashMap<>()).put(rowKey, index);
    }

    void fetchWanted() {
        wanted.forEach((table, keys) -> {
            Map<String, String> found = store.read(table, keys.keySet());
            keys.forEach((rowKey, index) -> index.receive(rowKey, found.get(rowKey)));
        });
        wanted.clear();
    }

    private <V> Index<V> add(String name, Class<V> type, RowTable table, boolean cached) {
        Index<V> index = new Index<>(this, name, type, table, cached);
        if (all.put(name, index) != null) {
            throw new IllegalArgumentException("Two indexes are named " + name);
        }
        return index;
    }
}
