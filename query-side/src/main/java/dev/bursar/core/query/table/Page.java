package dev.bursar.core.query.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code nextCursor} is null when no item follows. */
public record Page<T>(List<T> items, @Nullable String nextCursor) {
    /** A list's items from all its pages. The first is asked for at once, and each other when it is reached. */
    public static Stream<Object> all(Map<String, String> parameters, Function<Map<String, String>, Page<?>> ask) {
        Map<String, String> paging = new HashMap<>(parameters);
        paging.put("limit", "1000");
        UnaryOperator<Page<?>> next = page -> {
            String cursor = page.nextCursor();
            if (cursor == null) {
                return new Page<>(List.of(), null);
            }
            paging.put("cursor", cursor);
            return ask.apply(paging);
        };
        return Stream.iterate(ask.apply(paging), page -> !page.items().isEmpty(), next)
                .flatMap(page -> page.items().stream());
    }

    public <V> Page<V> map(Function<T, V> view) {
        return new Page<>(items.stream().map(view).toList(), nextCursor);
    }
}
