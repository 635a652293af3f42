package dev.bursar.core.query.table;

import dev.bursar.core.api.Page;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Several selects as one list. No index serves an OR in order, so each select reads a page from its own index and the
 * pages are merged. The selects may be on different tables that share the order's column.
 */
public final class Union<R> {
    private final List<Select<? extends R>> selects;

    public Union(List<Select<? extends R>> selects) {
        this.selects = List.copyOf(selects);
    }

    /** The page at the cursor, by a number. Rows with the same number are one item, and the first select's is kept. */
    public <V> Page<V> page(ColumnRef<R, Long> order, Paging paging, Function<R, V> view) {
        NavigableMap<Long, R> merged = paging.newestFirst() ? new TreeMap<Long, R>().descendingMap() : new TreeMap<>();
        for (Select<? extends R> select : selects) {
            (paging.newestFirst() ? select.descending() : select)
                    .numbered(order, paging.afterNumber(), paging.limit() + 1)
                    .forEach(merged::putIfAbsent);
        }
        return paging.page(merged.entrySet().stream(), Map.Entry::getKey).map(entry -> view.apply(entry.getValue()));
    }
}
