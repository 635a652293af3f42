package dev.bursar.core.command.store;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.log.Dialect;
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

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final TransactionTemplate snapshots;
    private final Dialect dialect;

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
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    /** Reads the store as of one moment. */
    public <T> T inSnapshot(Supplier<T> work) {
        return requireNonNull(snapshots.execute(status -> work.get()));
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

    JdbcTemplate jdbc() {
        return jdbc;
    }

    Dialect dialect() {
        return dialect;
    }
}
