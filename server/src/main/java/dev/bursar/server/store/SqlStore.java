package dev.bursar.server.store;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.EncryptedRows;
import dev.bursar.core.command.store.EncryptionState;
import dev.bursar.core.command.store.Keyring;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.query.ReadModels;
import dev.bursar.core.query.projection.ReadModelMigration;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.h2.api.ErrorCode;
import org.springframework.core.NestedExceptionUtils;

/** A pool of connections to a store whose schema is this release's. */
public record SqlStore(HikariDataSource dataSource, Dialect dialect, PeriodicJob tidying, Keyring keys)
        implements AutoCloseable {
    private static final int CONNECTIONS = 28;

    /** H2 must not compact as it closes, which moves chunks: see {@link H2Compaction}. */
    private static final String H2_OPTIONS = ";DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0;LOCK_TIMEOUT=10000"
            + ";TRACE_LEVEL_FILE=0;CACHE_SIZE=32768;QUERY_CACHE_SIZE=64";

    public static SqlStore open(StoreSettings settings, ReadModels models) {
        SqlStore store = connect(settings);
        try {
            StoreContents contents = StoreContents.of(store);
            contents.requireWhole(settings);
            if (contents == StoreContents.BOOKS) {
                store.requireKeys();
            }
            store.migrate(models);
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Opens a store as it stands, with no migration. A mistyped folder or database is not made into a new store. */
    public static SqlStore openExisting(StoreSettings settings) {
        String missing = "Cannot open " + settings + ": there is none. Check --bursar.data or --spring.datasource.url.";
        if (settings.url() == null && !Files.exists(settings.data().resolve("bursar.mv.db"))) {
            throw new Failure(missing);
        }
        SqlStore store = connect(settings);
        try (Connection connection = store.dataSource.getConnection();
                Statement probe = connection.createStatement()) {
            probe.executeQuery("SELECT 1 FROM log_head").close();
            return store;
        } catch (SQLException e) {
            store.close();
            throw new Failure(missing, e);
        }
    }

    public Database database() {
        return new Database(dataSource, dialect);
    }

    /** The keyed rows, with the secret ones decrypted. */
    public RowStore rows() {
        return new EncryptedRows(new SqlRowStore(database()), keys);
    }

    /** Refuses unless the keys given open the store's secrets. It only reads, and needs no migration. */
    public void requireKeys() {
        keys.requireOpens(EncryptionState.in(rows()));
    }

    public void migrate(ReadModels models) {
        if (dialect == Dialect.POSTGRESQL) {
            PostgresSessions.requireFit(dataSource);
        }
        Flyway.configure()
                .dataSource(dataSource)
                // Flyway's usual lock idles in a transaction, which our sessions end after 8 s.
                .configuration(
                        dialect == Dialect.POSTGRESQL
                                ? Map.of("flyway.postgresql.transactional.lock", "false")
                                : Map.of())
                .placeholders(Map.of("text", dialect.textType()))
                .javaMigrations(ReadModelMigration.all(models, dialect))
                // By default Flyway lets an old release run on a newer one's schema.
                .ignoreMigrationPatterns(new String[0])
                .load()
                .migrate();
    }

    /** Opens a store that may be empty, with no migration. */
    public static SqlStore connect(StoreSettings settings) {
        String url = settings.url() == null ? h2Url(settings.data()) : settings.url();
        if (!url.startsWith("jdbc:postgresql:") && !url.startsWith("jdbc:h2:")) {
            throw new Failure("--spring.datasource.url must be like jdbc:postgresql://host:5432/database.");
        }
        HikariConfig pool = new HikariConfig();
        pool.setPoolName("bursar");

        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(5_000);
        pool.setValidationTimeout(2_000);
        H2File file = Dialect.of(url) == Dialect.H2 ? new H2File(url + H2_OPTIONS) : null;
        if (file != null) {
            pool.setDataSource(file);
        } else {
            PostgresSessions.configure(pool, settings);
        }
        try {
            HikariDataSource connections = new HikariDataSource(pool);
            return new SqlStore(
                    connections,
                    Dialect.of(url),
                    file == null
                            ? StalledSessions.watch(connections)
                            : PeriodicJob.every(Duration.ofSeconds(1), "bursar-h2", file::tidy),
                    settings.keys());
        } catch (HikariPool.PoolInitializationException e) {
            if (e.getCause() instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new Failure(
                        "Cannot open " + settings
                                + ": it is in use by another process. Stop that one, or choose another --bursar.data.",
                        e);
            }
            // Of a failed write, H2's own message names only the file.
            Throwable cause = file != null && NestedExceptionUtils.getMostSpecificCause(e) instanceof IOException write
                    ? write
                    : requireNonNullElse(e.getCause(), e);
            throw new Failure("Cannot open " + settings + ": " + cause.getMessage(), e);
        }
    }

    private static String h2Url(Path data) {
        if (data.toString().contains(";")) {
            throw new Failure("The data folder's path may not hold a semicolon. Choose another with --bursar.data.");
        }
        PrivateFiles.requireWritableFolder(data);
        return "jdbc:h2:file:" + data.resolve("bursar");
    }

    @Override
    public void close() {
        tidying.close();
        dataSource.close();
    }
}
