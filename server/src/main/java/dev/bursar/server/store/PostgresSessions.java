package dev.bursar.server.store;

import com.zaxxer.hikari.HikariConfig;
import dev.bursar.server.support.Failure;
import java.util.Set;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** What Bursar needs of PostgreSQL and its driver, whatever their defaults. */
final class PostgresSessions {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresSessions.class);

    /**
     * A commit is always synced, and the setting is pinned so that no reload of the server's can undo it. A writer
     * that waited for the log's lock must see the head that it waited for. A stalled node loses its locks. Every
     * statement has an index made for it, which the planner must use even while its statistics say that a table is
     * empty. Joins are written with the rarest rows first, which a plan for all values cannot know.
     */
    private static final String SETTINGS = """
            SELECT set_config('synchronous_commit', COALESCE(NULLIF(current_setting('synchronous_commit'), 'off'), 'on'), false);
            SET default_transaction_isolation = 'read committed';
            SET idle_in_transaction_session_timeout = '8s';
            SET lock_timeout = '12s';
            SET enable_seqscan = off;
            SET enable_bitmapscan = off;
            SET plan_cache_mode = force_generic_plan;
            SET join_collapse_limit = 1;
            SET jit = off
            """;

    /** The second converts nothing, so it keeps UTF-8 as it is sent. */
    private static final Set<String> WHOLE_ENCODINGS = Set.of("UTF8", "SQL_ASCII");

    private PostgresSessions() {}

    /** The driver and the pool would quote a URL that they cannot read, password and all. */
    static void requireReadable(String url) {
        if (url.matches("(?s)jdbc:postgresql://[^?]*@.*") || Driver.parseURL(url, null) == null) {
            throw new Failure(
                    "--spring.datasource.url must be like jdbc:postgresql://host:5432/database. Give the user and the password as --spring.datasource.username and .password.");
        }
    }

    /** The URL's own parameters override the driver's properties that are set here. */
    static void configure(HikariConfig pool, StoreSettings settings) {
        pool.setJdbcUrl(settings.url());
        pool.setUsername(settings.username());
        pool.setPassword(settings.password());
        pool.setConnectionInitSql(SETTINGS);
        // Otherwise the pool would put a connection back to the server's level after each use of another.
        pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        // Of several hosts the driver would take the first that answers, and a standby's reads are stale.
        pool.addDataSourceProperty("targetServerType", "primary");
        pool.addDataSourceProperty("reWriteBatchedInserts", "true");
        pool.addDataSourceProperty("socketTimeout", "60");
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        pool.addDataSourceProperty("ApplicationName", "bursar");
    }

    /** Checks what no session can set for itself. */
    static void requireFit(DataSource connections) {
        JdbcTemplate jdbc = new JdbcTemplate(connections);
        String encoding = jdbc.queryForObject("SHOW server_encoding", String.class);
        // One character that it lacks would fail a whole group of commands, or stop a read model for good.
        if (!WHOLE_ENCODINGS.contains(encoding)) {
            throw new Failure("The database's encoding is " + encoding
                    + ", which cannot hold all text. Use one created with ENCODING 'UTF8'.");
        }
        if ("off".equals(jdbc.queryForObject("SHOW fsync", String.class))) {
            LOG.warn("PostgreSQL runs with fsync off, so a power cut can lose acknowledged commands.");
        }
    }
}
