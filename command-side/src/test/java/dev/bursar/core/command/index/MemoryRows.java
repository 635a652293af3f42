package dev.bursar.core.command.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Committed rows in a map, with a count of the trips made to them. */
public final class MemoryRows implements RowStore {
    private final Map<RowTable, NavigableMap<String, String>> shelves =
            Map.of(RowTable.DERIVED, new TreeMap<>(), RowTable.PRIVATE, new TreeMap<>());
    int reads;

    @Override
    public Map<String, String> read(RowTable table, Collection<String> keys) {
        reads++;
        return keys.stream()
                .filter(shelves.get(table)::containsKey)
                .collect(Collectors.toMap(key -> key, shelves.get(table)::get));
    }

    @Override
    public NavigableMap<String, String> readBetween(RowTable table, String after, String before, int limit) {
        NavigableMap<String, String> found = new TreeMap<>();
        shelves.get(table).subMap(after, false, before, false).entrySet().stream()
                .limit(limit)
                .forEach(row -> found.put(row.getKey(), row.getValue()));
        return found;
    }

    @Override
    public void write(RowTable table, Map<String, String> rows, Collection<String> removed) {
        shelves.get(table).putAll(rows);
        removed.forEach(shelves.get(table)::remove);
    }

    @Override
    public void add(RowTable table, Map<String, String> rows) {
        rows.forEach((key, json) ->
                assertThat(shelves.get(table).put(key, json)).as(key).isNull());
    }
}
