package dev.bursar.core.command.index;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** Every index. What they have staged and cached is in the current {@link Workspace}. */
@Component
public final class Indexes {
    private final RowStore store;
    private final Map<String, Index<?>> all = new ConcurrentSkipListMap<>();

    public Indexes(RowStore store) {
        this.store = store;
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
        wanted().clear();
        Workspace.current().undo().clear();
        return wrote;
    }

    /** Forgets all that is in memory, staged or cached. */
    public void drop() {
        all.values().forEach(Index::forgetGroup);
        wanted().clear();
        Workspace.current().undo().clear();
        Workspace.current().cachedRows().clear();
        // Nearly every group reads these lone rows, so they come back in its first query.
        all.values().stream().filter(Index::isCached).forEach(index -> index.expect(Key.NONE));
    }

    RowStore store() {
        return store;
    }

    void want(String rowKey, Index<?> index) {
        wanted().computeIfAbsent(index.table(), table -> new HashMap<>()).put(rowKey, index);
    }

    /** A row that cannot be read fails only whoever needs it, and not those for whom it merely came along. */
    void fetchWanted(String needed) {
        Map<RowTable, Map<String, Index<?>>> asked = Map.copyOf(wanted());
        wanted().clear();
        asked.forEach((table, keys) -> {
            Map<String, String> found = store.read(table, keys.keySet());
            keys.forEach((rowKey, index) -> {
                try {
                    index.receive(rowKey, found.get(rowKey));
                } catch (JacksonException unreadable) {
                    if (rowKey.equals(needed)) {
                        throw unreadable;
                    }
                }
            });
        });
    }

    private Map<RowTable, Map<String, Index<?>>> wanted() {
        return Workspace.current().partOf(this, () -> new EnumMap<>(RowTable.class));
    }

    private <V> Index<V> add(String name, Class<V> type, RowTable table, boolean cached) {
        Index<V> index = new Index<>(this, name, type, table, cached);
        if (all.put(name, index) != null) {
            throw new IllegalArgumentException("Two indexes are named " + name);
        }
        return index;
    }
}
