package dev.bursar.server.backup;

import static java.util.Objects.requireNonNull;

import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.JdbcUtils;

/** A store that no server is running on, not yet migrated. H2 sees to that by its file lock; PostgreSQL is asked. */
final class StoppedStore implements AutoCloseable {
    /** The lock keeps two commands apart in the moment before either has a pool. */
    private static final String IS_ALONE = """
            SELECT pg_try_advisory_lock(hashtext('bursar stopped store')) AND NOT EXISTS (
                SELECT 1 FROM pg_stat_activity
                WHERE datname = current_database() AND application_name = 'bursar' AND pid <> pg_backend_pid())""";

    private final @Nullable Connection claim;
    private final SqlStore store;

    StoppedStore(StoreSettings settings, Function<StoreSettings, SqlStore> opener) {
        String url = settings.url();
        try {
            claim = url != null && url.startsWith("jdbc:postgresql:")
                    ? DriverManager.getConnection(url, settings.username(), settings.password())
                    : null;
        } catch (SQLException e) {
            throw new Failure(
                    "Cannot open " + settings + ": "
                            + String.valueOf(e.getMessage()).replace(requireNonNull(url), "that URL"),
                    e);
        }
        try {
            if (claim != null) {
                requireAlone(claim, settings);
            }
            store = opener.apply(settings);
        } catch (RuntimeException e) {
            JdbcUtils.closeConnection(claim);
            throw e;
        }
    }

    SqlStore store() {
        return store;
    }

    private static void requireAlone(Connection connection, StoreSettings settings) {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(IS_ALONE)) {
            if (!answer.next() || !answer.getBoolean(1)) {
                throw new Failure(
                        "Cannot open " + settings + ": it is in use by another process. Stop every node first.");
            }
        } catch (SQLException e) {
            throw new Failure("Cannot open " + settings + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        store.close();
        JdbcUtils.closeConnection(claim);
    }
}
