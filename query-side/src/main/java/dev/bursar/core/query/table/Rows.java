package dev.bursar.core.query.table;

import dev.bursar.core.log.Dialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** A projection's hold on its tables. Writes are gathered, so that a row changed often in a batch is stored once. */
public final class Rows implements Tables {
    private final JdbcTemplate jdbc;
    private final Dialect dialect;
    private final Map<Class<?>, TableBuffer> buffers = new LinkedHashMap<>();

    private final List<Runnable> forgetters = new ArrayList<>();

    public Rows(DataSource dataSource, Dialect dialect) {
        this.jdbc = new JdbcTemplate(dataSource);
        this.dialect = dialect;
    }

    @Override
    public <R> @Nullable R find(Class<R> table, Object... key) {
        return table.cast(buffer(table).find(sqlKey(key)));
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

    public void flush() {
        buffers.values().forEach(TableBuffer::flush);
    }

    /** Forgets all that is in memory: after a rollback, or when another node may have had the tables. */
    public void forget() {
        buffers.clear();
        forgetters.forEach(Runnable::run);
    }

    /** For a projection that gathers something of its own over a batch. */
    public void onForget(Runnable forgetter) {
        forgetters.add(forgetter);
    }

    private TableBuffer buffer(Class<?> table) {
        return buffers.computeIfAbsent(table, row -> new TableBuffer(TableShape.of(row), jdbc, dialect));
    }

    private static List<Object> sqlKey(Object[] key) {
        return Arrays.stream(key).map(Column::toSql).toList();
    }
}
