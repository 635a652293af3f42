package dev.bursar.server.books;

import static dev.bursar.core.api.CommonError.ClockWrong;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.WriteGuard;
import dev.bursar.server.store.SqlStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** PostgreSQL's clock, which all nodes share. Between readings it runs on a timer that no setting of a clock moves. */
public final class DatabaseClock implements InstantSource, WriteGuard {
    private static final Duration TOLERATED = Duration.ofMinutes(1);

    private record Reading(Instant time, long nanos) {}

    private final Clock wall;
    private final JdbcTemplate jdbc;
    private final boolean shared;

    /** Null on H2, which has no clock but the node's. */
    private volatile @Nullable Reading last;

    DatabaseClock(SqlStore store, Clock wall) {
        this.wall = wall;
        this.jdbc = new JdbcTemplate(store.dataSource());
        this.shared = store.database().isShared();
        read();
    }

    void read() {
        if (shared) {
            last = jdbc.queryForObject(
                    "SELECT clock_timestamp()",
                    (row, number) ->
                            new Reading(row.getObject(1, OffsetDateTime.class).toInstant(), System.nanoTime()));
        }
    }

    @Override
    public Instant instant() {
        Reading reading = last;
        return reading == null ? wall.instant() : reading.time().plusNanos(System.nanoTime() - reading.nanos());
    }

    @Override
    public @Nullable Refusal objection() {
        Duration ahead = shared ? Duration.between(instant(), wall.instant()) : Duration.ZERO;
        return ahead.abs().compareTo(TOLERATED) < 0
                ? null
                : new Refusal(
                        ClockWrong,
                        "This node's clock is a minute or more %s the database's. Set whichever is wrong.",
                        ahead.isNegative() ? "behind" : "ahead of");
    }

    boolean isShared() {
        return shared;
    }
}
