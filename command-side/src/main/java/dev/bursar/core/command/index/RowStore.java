package dev.bursar.core.command.index;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;

/** Where committed rows are kept, as JSON by key. */
public interface RowStore {
    Map<String, String> read(RowTable table, Collection<String> keys);

    /** The first rows strictly between two keys. */
    NavigableMap<String, String> readBetween(RowTable table, String after, String before, int limit);

    void write(RowTable table, Map<String, String> rows, Collection<String> removed);

    /** Stores rows that the table is known to lack. */
    void add(RowTable table, Map<String, String> rows);
}
