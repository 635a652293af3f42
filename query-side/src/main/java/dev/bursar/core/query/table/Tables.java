package dev.bursar.core.query.table;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Target;
import java.util.Arrays;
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

    /** The row of something that a caller named, or else that thing's refusal. */
    default <R> R existing(Class<R> table, Target id) {
        R row = find(table, id);
        if (row == null) {
            throw id.notFound();
        }
        return row;
    }
}
