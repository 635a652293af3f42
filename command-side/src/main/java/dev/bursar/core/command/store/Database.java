package dev.bursar.core.command.store;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Dialect;
import java.time.Duration;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** A store's connections and transactions. */
public final class Database {
    public static final String H2_SYNC = "CHECKPOINT SYNC";

    private static final int FETCH_ROWS = 1000;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(2);

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final TransactionTemplate snapshots;
    private final Dialect dialect;

    @SuppressWarnings("ThreadLocalUsage") // Each store has its own transactions.
    private final ThreadLocal<long[]> lastSpokeNanos = ThreadLocal.withInitial(() -> new long[1]);

    @SuppressWarnings("ThreadLocalUsage") // Likewise.
    private final ThreadLocal<LastWrites> heldBack = new ThreadLocal<>();

    public Database(DataSource dataSource, Dialect dialect) {
        this.jdbc = new JdbcTemplate(dataSource);
        this.jdbc.setFetchSize(FETCH_ROWS);
        this.transactions = new TransactionTemplate(new JdbcTransactionManager(dataSource));
        this.snapshots = new TransactionTemplate(new JdbcTransactionManager(dataSource));
        // H2's REPEATABLE READ fixes each table only when it is first read.
        this.snapshots.setIsolationLevel(
                dialect == Dialect.H2
                        ? TransactionDefinition.ISOLATION_SERIALIZABLE
                        : TransactionDefinition.ISOLATION_REPEATABLE_READ);
        this.dialect = dialect;
    }

    public <T> T inTransaction(Supplier<T> work) {
        lastSpokeNanos.get()[0] = System.nanoTime();
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    /**
     * Ends the caller's transaction with some writes. PostgreSQL gets them and the commit in one round trip, so they
     * cannot read what they write, and nothing may follow them.
     */
    public <T> T finishWith(Supplier<T> writes) {
        if (dialect == Dialect.H2) {
            return writes.get();
        }
        LastWrites last = new LastWrites();
        heldBack.set(last);
        try {
            T result = writes.get();
            last.commit(jdbc);
            return result;
        } finally {
            heldBack.remove();
        }
    }

    public GroupConnection connectionForAGroup() {
        return new GroupConnection(requireNonNull(jdbc.getDataSource()));
    }

    /** Reads the store as of one moment. */
    public <T> T inSnapshot(Supplier<T> work) {
        lastSpokeNanos.get()[0] = System.nanoTime();
        return requireNonNull(snapshots.execute(status -> work.get()));
    }

    /** For long work within a transaction, which PostgreSQL would otherwise take for a stalled node and end. */
    public void keepAlive() {
        long[] last = lastSpokeNanos.get();
        if (isShared() && System.nanoTime() - last[0] > LONGEST_SILENCE.toNanos()) {
            jdbc.execute("SELECT 1");
            last[0] = System.nanoTime();
        }
    }

    /** Returns once all that is committed is on disk. H2 acknowledges a commit before it has written it. */
    public void sync() {
        if (dialect == Dialect.H2) {
            jdbc.execute(H2_SYNC);
        }
    }

    /** Whether other nodes may be writing to this store. */
    public boolean isShared() {
        return dialect == Dialect.POSTGRESQL;
    }

    void write(String sql, Object... arguments) {
        LastWrites last = heldBack.get();
        if (last == null) {
            jdbc.update(sql, arguments);
        } else {
            last.add(sql, arguments);
        }
    }

    JdbcTemplate jdbc() {
        return jdbc;
    }

    Dialect dialect() {
        return dialect;
    }
}
