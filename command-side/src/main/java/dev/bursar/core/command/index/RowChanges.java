package dev.bursar.core.command.index;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one group does to the tables of rows. */
public final class RowChanges {
    /** @param added the rows that are known to be new, which a store takes more cheaply */
    private record OfTable(Map<String, String> added, Map<String, String> written, List<String> removed) {}

    private final RowStore store;
    private final GroupRows group;
    private final Map<RowTable, OfTable> byTable = new EnumMap<>(RowTable.class);
    private final Map<String, String> cached = new HashMap<>();

    RowChanges(RowStore store, GroupRows group) {
        this.store = store;
        this.group = group;
    }

    public boolean isEmpty() {
        return byTable.isEmpty();
    }

    /** The JSON of the changed rows that another node may have in its cache, which is empty for those removed. */
    public Map<String, String> cached() {
        return cached;
    }

    /** Writes them in the caller's transaction. */
    public void write() {
        byTable.forEach((table, rows) -> {
            store.add(table, rows.added());
            store.write(table, rows.written(), rows.removed());
        });
    }

    GroupRows group() {
        return group;
    }

    void add(RowSlot slot, @Nullable String json) {
        OfTable rows = byTable.computeIfAbsent(
                slot.index.table(),
                table -> new OfTable(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>()));
        if (json != null) {
            (slot.isKnownToBeUnstored() ? rows.added() : rows.written()).put(slot.rowKey, json);
        } else if (!slot.isKnownToBeUnstored()) {
            rows.removed().add(slot.rowKey);
        }
        if (slot.index.isCached()) {
            cached.put(slot.rowKey, json == null ? "" : json);
        }
    }
}
