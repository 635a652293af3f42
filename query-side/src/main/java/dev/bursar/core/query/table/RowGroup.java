package dev.bursar.core.query.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Rows that agree in some columns, counted and added up by the store. */
public final class RowGroup<R> {
    private final TableShape table;
    private final Map<Column, Optional<Object>> values = new HashMap<>();
    private final Map<Column, BigInteger> sums = new HashMap<>();
    private final long count;

    /** Reads a row of {@link #selection}. */
    RowGroup(TableShape table, List<Column> shared, List<Column> added, ResultSet row) throws SQLException {
        this.table = table;
        int index = 1;
        count = row.getLong(index++);
        for (Column column : shared) {
            values.put(column, Optional.ofNullable(column.read(row, index++)));
        }
        for (Column column : added) {
            sums.put(column, row.getBigDecimal(index++).toBigIntegerExact());
        }
    }

    /** Both stores add a BIGINT up as a NUMERIC, so no sum overflows. */
    static String selection(List<Column> shared, List<Column> added) {
        return Stream.of(
                        Stream.of("COUNT(*)"),
                        shared.stream().map(Column::name),
                        added.stream().map(column -> "COALESCE(SUM(" + column.name() + "), 0)"))
                .flatMap(terms -> terms)
                .collect(joining(", "));
    }

    public long count() {
        return count;
    }

    /** What all the rows hold in a column that they were grouped by. */
    @SuppressWarnings("unchecked") // A column is read as its accessor's type.
    public <V> Optional<V> value(ColumnRef<R, V> column) {
        return (Optional<V>) requireNonNull(values.get(table.column(column)), "The rows were not grouped by this");
    }

    /** A time counts as its second of the epoch, and null as zero. */
    public BigInteger sum(ColumnRef<R, ?> column) {
        return requireNonNull(sums.get(table.column(column)), "This was not added up");
    }
}
