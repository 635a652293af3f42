package dev.bursar.core.command.store;

import java.sql.Connection;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * One connection for a group's reads and then its commit, on whichever threads. During a failover the pool may hold
 * connections to two servers, and what was read from one must not be stored on the other.
 */
public final class GroupConnection implements AutoCloseable {
    private final DataSource pool;
    private @Nullable Connection connection;

    GroupConnection(DataSource pool) {
        this.pool = pool;
    }

    /** All that the work asks of the store goes through this connection, which the first call borrows. */
    public <T> T call(Supplier<T> work) {
        if (connection == null) {
            connection = DataSourceUtils.getConnection(pool);
        }
        TransactionSynchronizationManager.bindResource(pool, new ConnectionHolder(connection));
        try {
            return work.get();
        } finally {
            TransactionSynchronizationManager.unbindResource(pool);
        }
    }

    @Override
    public void close() {
        JdbcUtils.closeConnection(connection);
        connection = null;
    }
}
