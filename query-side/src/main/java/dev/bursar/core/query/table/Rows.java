package dev.bursar.core.query.table;

import dev.bursar.core.log.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * The projections' hold on their tables. Writes are gathered, so that a row changed often in a batch is stored once.
 * Each table is touched only by the thread of its read model.
 */
@Component
public final class Rows implements Tables {
    private final JdbcTemplate jdbc;
    private final Dialect dialect;
    private final Map<Class<?>, TableBuffer> buffers = new ConcurrentHashMap<>();

    private final Map<Class<?>, Runnable> forgetters = new ConcurrentHashMap<>();

    public Rows(DataSource dataSource, Dialect dialect) {
        this.jdbc = new JdbcTemplate(dataSource);
        this.dialect = dialect;
    }

    @Override
    public <R> @Nullable R find(Class<R> table, Object... key) {
        return table.cast(buffer(table).find(sqlKey(key)));
    }

    /** Those of these keys' rows that exist, in no order, at less cost than one by one. A key must start with text. */
    public <R> List<R> findAll(Class<R> table, List<List<?>> keys) {
        return buffer(table)
                .findAll(keys.stream().map(key -> sqlKey(key.toArray())).toList())
                .stream()
                .map(table::cast)
                .toList();
    }

    @Override
    public <R> Select<R> from(Class<R> table) {
        buffer(table).flush();
        return new Select<>(jdbc, table);
    }

    /** Adds or replaces a row. */
    @Override
    public void put(Record row) {
        buffer(row.getClass()).put(row);
    }

    /** Adds a row that is new and will never change. That is cheaper than {@link #put}. */
    public void append(Record row) {
        buffer(row.getClass()).append(row);
    }

    public void remove(Class<?> table, Object... key) {
        buffer(table).remove(sqlKey(key));
    }

    public void flush(List<Class<?>> tables) {
        tables.forEach(table -> buffer(table).flush());
    }

    /** Forgets all that is in memory: after a rollback, or when another node may have had the tables. */
    public void forget(List<Class<?>> tables) {
        tables.forEach(buffers::remove);
        tables.forEach(table -> forgetters.getOrDefault(table, () -> {}).run());
    }

    /** For a projection that gathers the rows of a table itself over a batch. */
    public void onForget(Class<?> table, Runnable forgetter) {
        forgetters.put(table, forgetter);
    }

    private TableBuffer buffer(Class<?> table) {
        return buffers.computeIfAbsent(table, row -> new TableBuffer(TableShape.of(row), jdbc, dialect));
    }

    private static List<Object> sqlKey(Object[] key) {
        return Arrays.stream(key).map(Column::toSql).toList();
    }
}
