package dev.bursar.core.command.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows that the current group has named, of every index. It is replaced whole when the group ends. */
final class GroupRows {
    /** One index's slots by their key's text, and those that are staged in the order of their row keys. */
    record OfIndex(Map<String, RowSlot> named, NavigableMap<String, RowSlot> staged) {}

    private final IdentityHashMap<Index<?>, OfIndex> byIndex = new IdentityHashMap<>();
    private List<RowSlot> wanted = new ArrayList<>();

    OfIndex of(Index<?> index) {
        OfIndex rows = byIndex.get(index);
        if (rows == null) {
            rows = new OfIndex(new HashMap<>(), new TreeMap<>());
            byIndex.put(index, rows);
        }
        return rows;
    }

    /** The row as this group has left it, if it knows. */
    @Nullable
    Row find(Index<?> index, Key key) {
        OfIndex rows = byIndex.get(index);
        RowSlot slot = rows == null ? null : rows.named().get(key.text());
        return slot == null ? null : slot.row();
    }

    void want(RowSlot slot) {
        wanted.add(slot);
    }

    List<RowSlot> takeWanted() {
        List<RowSlot> taken = wanted;
        wanted = new ArrayList<>();
        return taken;
    }

    void forEachStaged(Consumer<RowSlot> action) {
        byIndex.values().forEach(rows -> rows.staged().values().forEach(action));
    }
}
