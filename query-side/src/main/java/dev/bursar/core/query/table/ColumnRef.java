package dev.bursar.core.query.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A column, written as a reference to its row's accessor: {@code PartyRow::id}. It is serializable because that is how
 * Java tells which method a reference names.
 */
@FunctionalInterface
public interface ColumnRef<R, V> extends Serializable {
    @Nullable
    V of(R row);
}
