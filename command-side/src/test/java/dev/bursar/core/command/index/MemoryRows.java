package dev.bursar.core.command.index;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Committed rows in a map, with a count of the trips made to them. */
public final class MemoryRows implements RowStore {
    private final Map<Shelf, NavigableMap<String, String>> shelves =
            Map.of(Shelf.DERIVED, new TreeMap<>(), Shelf.PRIVATE, new TreeMap<>());
    int reads;

    @Override
    public Map<String, String> read(Shelf shelf, Collection<String> keys) {
        reads++;
        return keys.stream()
                .filter(shelves.get(shelf)::containsKey)
                .collect(Collectors.toMap(key -> key, shelves.get(shelf)::get));
    }

    @Override
    public NavigableMap<String, String> readBetween(Shelf shelf, String after, String before, int limit) {
        NavigableMap<String, String> found = new TreeMap<>();
        shelves.get(shelf).subMap(after, false, before, false).entrySet().stream()
                .limit(limit)
                .forEach(row -> found.put(row.getKey(), row.getValue()));
        return found;
    }

    @Override
    public void write(Shelf shelf, Map<String, String> rows, Collection<String> removed) {
        shelves.get(shelf).putAll(rows);
        removed.forEach(shelves.get(shelf)::remove);
    }
}
