package dev.bursar.core.command.index;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.Json;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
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

    /**
     * Ends the group, and gives what it has staged. The cache takes the rows ahead of their commit, since a commit that
     * fails drops the cache.
     */
    public RowChanges drain() {
        RowChanges changes = new RowChanges(store, Workspace.current().group());
        changes.group().forEachStaged(slot -> {
            Object value = requireNonNull(slot.staged).value();
            String json = value == null ? null : Json.MAPPER.writeValueAsString(value);
            changes.add(slot, json);
            remember(slot, json == null ? Row.ABSENT : new Row(value, json.length()));
        });
        Workspace.current().endGroup();
        return changes;
    }

    /** Between groups, takes the {@linkplain RowChanges#cached rows} that another node has changed, where it has them cached. */
    public void refresh(Map<String, String> changed) {
        Workspace.current().endGroup();
        changed.forEach((rowKey, json) ->
                Workspace.current().cachedRows().computeIfPresent(rowKey, (same, old) -> reread(rowKey, json)));
    }

    /** Forgets all that is in memory, staged or cached. */
    public void drop() {
        Workspace.current().endGroup();
        Workspace.current().cachedRows().clear();
        // Nearly every group reads these lone rows, so they come back in its first query.
        all.values().stream().filter(Index::isCached).forEach(index -> index.expect(Key.NONE));
    }

    RowStore store() {
        return store;
    }

    /** Fetches a row, and with it all that are expected. */
    void fetch(RowSlot needed) {
        Map<RowTable, Map<String, RowSlot>> asked = new EnumMap<>(RowTable.class);
        GroupRows group = Workspace.current().group();
        group.want(needed);
        for (RowSlot slot : group.takeWanted()) {
            asked.computeIfAbsent(slot.index.table(), table -> new HashMap<>()).put(slot.rowKey, slot);
        }
        asked.forEach((table, slots) -> {
            Map<String, String> found = store.read(table, slots.keySet());
            slots.forEach((rowKey, slot) -> receive(slot, found.get(rowKey), slot.equals(needed)));
        });
    }

    /** A row that cannot be read fails only whoever needs it, and not those for whom it merely came along. */
    private static void receive(RowSlot slot, @Nullable String json, boolean needed) {
        try {
            Row row = slot.index.parse(json);
            slot.stored = row;
            remember(slot, row);
        } catch (JacksonException unreadable) {
            if (needed) {
                throw unreadable;
            }
        }
    }

    private @Nullable Row reread(String rowKey, String json) {
        try {
            return requireNonNull(all.get(rowKey.split(" ", 2)[0])).parse(json.isEmpty() ? null : json);
        } catch (JacksonException ofAnotherRelease) {
            return null;
        }
    }

    private static void remember(RowSlot slot, Row row) {
        if (slot.index.isCached()) {
            Workspace.current().cachedRows().put(slot.rowKey, row);
        }
    }

    private <V> Index<V> add(String name, Class<V> type, RowTable table, boolean cached) {
        Index<V> index = new Index<>(this, name, type, table, cached);
        if (all.put(name, index) != null) {
            throw new IllegalArgumentException("Two indexes are named " + name);
        }
        return index;
    }
}
