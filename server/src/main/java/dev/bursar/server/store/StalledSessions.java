package dev.bursar.server.store;

import java.time.Duration;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Ends the session of a node that has stalled halfway through a statement while another waits for its lock. The first
 * message of a statement stops PostgreSQL's timeout for idle transactions, whatever state the session then shows.
 */
final class StalledSessions {
    private static final Logger LOG = LoggerFactory.getLogger(StalledSessions.class);
    private static final String END_THEM = """
            SELECT pg_terminate_backend(holder.pid) FROM pg_stat_activity holder
            WHERE holder.datname = current_database() AND holder.usename = session_user
              AND holder.application_name = 'bursar' AND holder.state IN ('active', 'idle in transaction') AND holder.wait_event_type = 'Client'
              AND holder.state_change < now() - interval '8 seconds'
              AND holder.pid IN (
                SELECT unnest(pg_blocking_pids(pid)) FROM pg_stat_activity
                WHERE datname = current_database() AND wait_event_type = 'Lock')
            """;

    private StalledSessions() {}

    static PeriodicJob watch(DataSource connections) {
        JdbcTemplate jdbc = new JdbcTemplate(connections);
        return PeriodicJob.every(Duration.ofSeconds(1), "bursar-stalls", () -> {
            if (jdbc.queryForList(END_THEM, Boolean.class).contains(true)) {
                LOG.warn("Ended the database session of a node that had stalled while it held a lock.");
            }
        });
    }
}
