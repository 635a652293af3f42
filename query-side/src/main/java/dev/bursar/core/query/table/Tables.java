package dev.bursar.core.query.table;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Keyed;
import dev.bursar.core.api.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads rows: for a query from its snapshot, for a projection from what it has written. */
public interface Tables {
    <R> Select<R> from(Class<R> table);

    default <R> @Nullable R find(Class<R> table, Object... key) {
        return from(table).byKey(key);
    }

    /** A row that must be there. */
    default <R> R get(Class<R> table, Object... key) {
        return requireNonNull(find(table, key), () -> "No " + table.getSimpleName() + Arrays.toString(key));
    }

    /** One component of a table's rows, by their keys. Only a projection may put. */
    default <K, V, R extends Record> Keyed<K, V> keyed(
            Class<R> table, Function<K, List<?>> key, Function<R, V> value, BiFunction<K, V, R> row) {
        return Keyed.of(
                each -> {
                    R found = find(table, key.apply(each).toArray());
                    return found == null ? null : value.apply(found);
                },
                (each, changed) -> put(row.apply(each, changed)));
    }

    default void put(Record row) {
        throw new UnsupportedOperationException("A query writes nothing");
    }

    /** The row of something that a caller named, or else that thing's refusal. */
    default <R> R existing(Class<R> table, Target id) {
        R row = find(table, id);
        if (row == null) {
            throw id.notFound();
        }
        return row;
    }
}
