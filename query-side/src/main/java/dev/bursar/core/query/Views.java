package dev.bursar.core.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Dialect;
import dev.bursar.core.query.projection.ProjectionRow;
import dev.bursar.core.query.projection.Projector;
import dev.bursar.core.query.table.ColumnRef;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Tables;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A snapshot of all read models, for one query or a few. Touching a table of one that has not reached the head throws
 * {@link Behind}, so a query waits for just the models that it reads, without having to list them.
 */
public final class Views implements Tables, AutoCloseable {
    static final class Behind extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Projector projector;
        final long needed;

        Behind(Projector projector, long needed) {
            super(projector.name(), null, false, false);
            this.projector = projector;
            this.needed = needed;
        }
    }

    private static final int REMEMBERED_ROWS = 2_000;

    private final DataSource dataSource;
    private final Dialect dialect;
    private final Map<Class<?>, Projector> owners;
    private final long head;

    private final Set<Projector> read = new HashSet<>();
    private final Map<List<Object>, Optional<Object>> rowsByKey = new HashMap<>();
    private final Map<Class<?>, Object> scans = new HashMap<>();
    private Map<String, ProjectionRow> projections = Map.of();

    private boolean eventual;
    private long position;
    private @Nullable Connection connection;
    private @Nullable JdbcTemplate jdbc;

    Views(DataSource dataSource, Dialect dialect, Map<Class<?>, Projector> owners, long head) {
        this.dataSource = dataSource;
        this.dialect = dialect;
        this.owners = owners;
        this.head = head;
    }

    /** Readies it for the next query. */
    void begin(boolean takesStaleRows) {
        eventual = takesStaleRows;
        position = head;
    }

    /** A snapshot does not change, so a row is read once. */
    @Override
    public <R> @Nullable R find(Class<R> table, Object... key) {
        await(table, head);
        List<Object> place = List.of(table, List.of(key));
        if (rowsByKey.size() >= REMEMBERED_ROWS && !rowsByKey.containsKey(place)) {
            rowsByKey.clear();
        }
        return table.cast(rowsByKey
                .computeIfAbsent(place, any -> Optional.ofNullable(Tables.super.find(table, key)))
                .orElse(null));
    }

    @Override
    public <R> Select<R> from(Class<R> table) {
        await(table, head);
        return new Select<>(snapshot(), table);
    }

    /** Reads at once the rows that {@link #find} is about to be asked for, of a table whose key is that one column. */
    public <R, K> void prefetch(Class<R> table, ColumnRef<R, K> column, List<K> keys) {
        List<K> unread = keys.stream()
                .filter(key -> !rowsByKey.containsKey(List.of(table, List.of(key))))
                .toList();
        if (unread.size() > 1) {
            from(table)
                    .where(column)
                    .isAmong(unread)
                    .unordered()
                    .forEach(row ->
                            rowsByKey.put(List.of(table, List.of(requireNonNull(column.of(row)))), Optional.of(row)));
        }
    }

    /** What a long read makes of a table, made once for all the queries of this snapshot. Each type names one such read. */
    public <T> T scanOnce(Class<?> table, Class<T> type, Supplier<T> scan) {
        await(table, head);
        return type.cast(scans.computeIfAbsent(type, any -> scan.get()));
    }

    /** Has the query wait until a table reflects the log up to a position, unless it asked not to wait. */
    public void await(Class<?> table, long wanted) {
        Projector owner = ownerOf(table);
        long reached = reachedBy(owner);
        long needed = Math.min(wanted, owner.lastRelevantPosition());
        if (reached < needed) {
            if (!eventual) {
                throw new Behind(owner, needed);
            }
            position = Math.min(position, reached);
        }
    }

    /** The position that a table reflects. A model stands still while the log holds nothing for it. */
    public long positionOf(Class<?> table) {
        Projector owner = ownerOf(table);
        long reached = reachedBy(owner);
        return reached < Math.min(head, owner.lastRelevantPosition()) ? reached : Math.max(reached, head);
    }

    /** A position up to which all that was read so far reflects the log. */
    public long position() {
        return position;
    }

    /**
     * Ends the snapshot, and throws {@link Behind} if a rebuild may have emptied a table under it. Emptying does not
     * respect snapshots, but starts only once the rebuild has been counted, so an unchanged count rules it out.
     */
    void requireNotOvertaken() {
        if (jdbc == null) {
            return;
        }
        Map<String, ProjectionRow> now = afterSnapshot(jdbc);
        for (Projector owner : read) {
            ProjectionRow row = requireNonNull(now.get(owner.name()));
            if (row.clearings() != requireNonNull(projections.get(owner.name())).clearings()) {
                throw new Behind(owner, row.rebuildUntil());
            }
        }
    }

    private Map<String, ProjectionRow> afterSnapshot(JdbcTemplate snapshot) {
        if (dialect == Dialect.POSTGRESQL) {
            return ProjectionRow.readAllAfter("COMMIT", snapshot);
        }
        snapshot.execute((ConnectionCallback<Boolean>) open -> {
            open.commit();
            open.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
            return true;
        });
        return ProjectionRow.readAll(snapshot);
    }

    private Projector ownerOf(Class<?> table) {
        return requireNonNull(owners.get(table), table.getName());
    }

    private long reachedBy(Projector owner) {
        snapshot();
        read.add(owner);
        ProjectionRow row = requireNonNull(projections.get(owner.name()));
        if (owner.isRebuilding(row)) {
            throw new Behind(owner, row.rebuildUntil());
        }
        return row.position();
    }

    private JdbcTemplate snapshot() {
        return jdbc == null ? open() : jdbc;
    }

    private JdbcTemplate open() {
        try {
            connection = dataSource.getConnection();
            connection.setAutoCommit(false);
            JdbcTemplate snapshot = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
            if (dialect == Dialect.H2) {
                // H2's REPEATABLE READ fixes each table only when it is first read.
                connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
                projections = ProjectionRow.readAll(snapshot);
            } else {
                projections = ProjectionRow.readAllAfter(
                        "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY", snapshot);
            }
            jdbc = snapshot;
            return snapshot;
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("No snapshot could be taken", e);
        }
    }

    @Override
    public void close() {
        try (Connection open = connection) {
            if (open != null) {
                open.commit();
            }
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("A snapshot could not be ended", e);
        }
    }
}
