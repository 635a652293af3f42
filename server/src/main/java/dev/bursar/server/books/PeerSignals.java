package dev.bursar.server.books;

import com.zaxxer.hikari.HikariDataSource;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Peers;
import dev.bursar.core.query.QuerySide;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.SqlStore;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Nodes on one PostgreSQL wake each other by LISTEN and NOTIFY. Whenever nothing is heard, or nothing can be, as behind
 * a pooler, this looks at the log's head itself.
 */
public final class PeerSignals implements Peers, AutoCloseable {
    private static final String COMMITS = "bursar_commits";
    private static final String WANTS = "bursar_wants";
    private static final int POLL_MILLIS = 250;
    private static final int SILENT_POLLS_PER_PROBE = 8;
    private static final int PATIENCE_MILLIS = 2_000;

    private static final Duration REST = Duration.ofMillis(100);
    private static final Duration GREETING = Duration.ofSeconds(1);
    private static final Duration PEERS_GONE = Duration.ofSeconds(5);
    private static final Duration BETWEEN_ANNOUNCEMENTS = Duration.ofMillis(25);

    private final HikariDataSource connections;
    private final boolean shared;
    private final String nodeId = UUID.randomUUID().toString();
    private final EventLog log;
    private @Nullable Connection listening;
    private List<PeriodicJob> jobs = List.of();
    private int silentPolls;
    private volatile long aloneFromNanos = System.nanoTime();
    private long announced;
    private long announcedNanos = System.nanoTime() - GREETING.toNanos();
    private long lookedNanos = System.nanoTime();

    public PeerSignals(SqlStore store, EventLog log) {
        this.connections = store.dataSource();
        this.shared = store.database().isShared();

        this.log = log;
    }

    public PeerSignals start(QuerySide queries) {
        if (shared) {
            jobs = List.of(
                    PeriodicJob.every(Duration.ofMillis(1), "bursar-peers", () -> listen(queries)),
                    PeriodicJob.every(BETWEEN_ANNOUNCEMENTS, "bursar-announcer", this::announce));
        }
        return this;
    }

    @Override
    public void want(String readModel, long position) {
        if (shared) {
            send(WANTS, readModel + ' ' + position);
        }
    }

    /**
     * Says that the head has moved if another node is known to listen, and otherwise only that this node is here. It is
     * no part of a commit, where it would hold a lock of the whole server until the disk had answered.
     */
    private void announce() {
        try {
            boolean alone = System.nanoTime() - aloneFromNanos >= 0;
            if (alone) {
                Thread.sleep(REST.toMillis());
            } else {
                log.awaitAfter(announced, REST);
            }
            long head = log.head();
            if ((!alone && head != announced) || System.nanoTime() - announcedNanos > GREETING.toNanos()) {
                announced = head;
                announcedNanos = System.nanoTime();
                send(COMMITS, nodeId + ' ' + head);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(String channel, String words) {
        new JdbcTemplate(connections).queryForList("SELECT pg_notify(?, ?)", channel, words);
    }

    private void listen(QuerySide queries) {
        try {
            PGNotification[] heard = connection().unwrap(PGConnection.class).getNotifications(POLL_MILLIS);
            boolean look = heard == null || heard.length == 0;
            silentPolls = look ? silentPolls + 1 : 0;
            for (PGNotification signal : look ? List.<PGNotification>of() : List.of(heard)) {
                String[] words = signal.getParameter().split(" ", -1);
                if (signal.getName().equals(WANTS)) {
                    queries.hurry(words[0], Long.parseLong(words[1]));
                } else if (!words[0].equals(nodeId)) {
                    aloneFromNanos = System.nanoTime() + PEERS_GONE.toNanos();
                    look |= Long.parseLong(words[1]) > log.head();
                }
            }
            if (look || System.nanoTime() - lookedNanos > TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS)) {
                lookedNanos = System.nanoTime();
                log.freshHead();
            }
            if (silentPolls >= SILENT_POLLS_PER_PROBE) {
                // The driver sends nothing while it waits, so it would never notice that the network has dropped it.
                subscribe(connection());
            }
        } catch (SQLException e) {
            hangUp();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            log.freshHead();
        }
    }

    private Connection connection() throws SQLException {
        if (listening == null) {
            listening = connections.getConnection();
            listening.setNetworkTimeout(Runnable::run, PATIENCE_MILLIS);
            subscribe(listening);
        }
        return listening;
    }

    private void subscribe(Connection connection) throws SQLException {
        silentPolls = 0;
        try (Statement listen = connection.createStatement()) {
            listen.execute("LISTEN " + COMMITS + "; LISTEN " + WANTS);
        }
    }

    /** A connection that listens must not go back into the pool, where its notifications would pile up. */
    private void hangUp() {
        if (listening != null) {
            connections.evictConnection(listening);
            listening = null;
        }
    }

    @Override
    public void close() {
        jobs.forEach(PeriodicJob::close);
        hangUp();
    }
}
