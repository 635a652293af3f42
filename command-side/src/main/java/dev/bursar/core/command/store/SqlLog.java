package dev.bursar.core.command.store;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.History;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.WriteGuard;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The table of events, and the row that holds its head. */
@Component
public final class SqlLog implements History, WriteGuard {
    /** Of the tables as a whole. A migration that raises it fences out the running nodes of earlier releases. */
    public static final int FORMAT = 2;

    private static final String COLUMNS = "SELECT position, hash, epoch_second, access_position, commits";
    private static final String HEAD = COLUMNS + ", format FROM log_head WHERE id = 1";

    /** The last column refuses a null, so a condition there can fail the statement, and with it all that follow. */
    private static final String MOVE_HEAD =
            "UPDATE log_head SET position = ?, hash = ?, epoch_second = ?, access_position = ?, format_commits = ?, commits = ";

    private static final String LINES = "SELECT position, type, line FROM event_log WHERE ";
    private static final int HISTORY_PAGE = 200;

    private final Database database;
    private final JdbcTemplate jdbc;
    private final Dialect dialect;
    private final EventCatalog eventTypes;

    private volatile int storedFormat = FORMAT;

    public SqlLog(Database database, EventCatalog eventTypes) {
        this.eventTypes = eventTypes;
        this.database = database;
        jdbc = database.jdbc();
        dialect = database.dialect();
    }

    public Head head() {
        return head(HEAD);
    }

    /** For a store in any format. */
    public static Head headOf(Database database) {
        return requireNonNull(
                database.jdbc().queryForObject(COLUMNS + " FROM log_head WHERE id = 1", (row, number) -> head(row)));
    }

    public boolean holds(Mark mark) {
        return mark.equals(markAt(mark.position()));
    }

    /** Null if the log does not reach the position. */
    public @Nullable Mark markAt(long position) {
        return position == 0
                ? Mark.START
                : jdbc
                        .query(
                                "SELECT hash FROM event_log WHERE position = ?",
                                (row, number) ->
                                        new Mark(position, HexFormat.of().formatHex(row.getBytes(1))),
                                position)
                        .stream()
                        .findFirst()
                        .orElse(null);
    }

    @Override
    public @Nullable Refusal objection() {
        return storedFormat == FORMAT
                ? null
                : new Refusal(
                        StoreUnavailable,
                        "The store is in format %d, and this node's release uses format %d. Stop the node, and run the store's release.",
                        storedFormat,
                        FORMAT);
    }

    /** Makes this transaction the only writer, on any node, until it ends. */
    public Head lockHead() {
        return head(HEAD + " FOR UPDATE");
    }

    /**
     * Stores the events that follow a head, each with its chain hash, and returns the new head. It takes the log's lock
     * itself, and fails with a {@code DataIntegrityViolationException} if the log then ends elsewhere.
     */
    public Head appendIfStillAt(Head head, List<LoggedEvent> events) {
        return append(
                head,
                events,
                next -> database.write(
                        MOVE_HEAD + "CASE WHEN commits = ? AND hash = ? AND format = " + FORMAT
                                + " THEN commits + 1 END WHERE id = 1",
                        next.position(),
                        next.hash(),
                        next.time().getEpochSecond(),
                        next.accessPosition(),
                        next.commits(),
                        head.commits(),
                        head.hash()));
    }

    /** The same for a restore, wherever the stored head stands. */
    public Head append(Head head, List<LoggedEvent> events) {
        return append(
                head,
                events,
                next -> database.write(
                        MOVE_HEAD + "? WHERE id = 1",
                        next.position(),
                        next.hash(),
                        next.time().getEpochSecond(),
                        next.accessPosition(),
                        next.commits(),
                        next.commits()));
    }

    private Head append(Head head, List<LoggedEvent> events, Consumer<Head> moveHead) {
        HashChain chain = new HashChain(head.hash());
        Instant time = head.time();
        long accessPosition = head.accessPosition();
        for (LoggedEvent event : events) {
            time = event.stamp().time();
            accessPosition = event.data() instanceof ChangesAccess ? event.position() : accessPosition;
        }
        byte[][] hashes =
                events.stream().map(event -> chain.add(event.line().bytes())).toArray(byte[][]::new);
        Head next = new Head(head.position() + events.size(), chain.hex(), time, accessPosition, head.commits() + 1);
        moveHead.accept(next);
        if (!events.isEmpty()) {
            insert(events, hashes);
        }
        return next;
    }

    @Override
    public void forEach(String source, long after, Consumer<LoggedEvent> action) {
        Workspace.current().awaitStore();
        List<EventLine> page;
        long last = after;
        do {
            page = lines("source = ? AND position > ? ORDER BY source, position LIMIT " + HISTORY_PAGE, source, last);
            for (EventLine line : page) {
                action.accept(read(line.bytes()));
                last = line.position();
            }
        } while (page.size() == HISTORY_PAGE);
    }

    @Override
    public Event at(long position) {
        Workspace.current().awaitStore();
        return read(linesAt(List.of(position)).get(0).bytes()).data();
    }

    /** The events between two positions whose sources pass the filter, which is asked before an event is parsed. */
    public void forEachBetween(long after, long upTo, Predicate<String> sources, Consumer<LoggedEvent> action) {
        jdbc.query(
                "SELECT source, line FROM event_log WHERE position > ? AND position <= ? ORDER BY position",
                row -> {
                    if (sources.test(row.getString(1))) {
                        action.accept(read(row.getBytes(2)));
                    }
                },
                after,
                upTo);
    }

    LoggedEvent read(byte[] line) {
        return CloudEvents.read(line, eventTypes);
    }

    List<EventLine> ofTypes(long after, long upTo, Set<String> types, int limit) {
        return lines(
                "position > ? AND position <= ? AND type = ANY(?) ORDER BY position LIMIT " + limit,
                after,
                upTo,
                types.toArray(String[]::new));
    }

    List<EventLine> linesBetween(long after, long upTo) {
        return lines("position > ? AND position <= ? ORDER BY position", after, upTo);
    }

    List<EventLine> shortLinesBetween(long after, long upTo, int mostBytes) {
        return lines(
                "position > ? AND position <= ? AND OCTET_LENGTH(line) <= ? ORDER BY position", after, upTo, mostBytes);
    }

    Map<String, Integer> countOfEachType(long after, long upTo) {
        Map<String, Integer> counts = new HashMap<>();
        jdbc.query(
                "SELECT type, COUNT(*) FROM event_log WHERE position > ? AND position <= ? GROUP BY type",
                row -> {
                    counts.put(row.getString(1), row.getInt(2));
                },
                after,
                upTo);
        return counts;
    }

    List<EventLine> linesAt(List<Long> positions) {
        Object array = positions.toArray(Long[]::new);
        return lines("position = ANY(?) ORDER BY position", array);
    }

    List<Long> positionsOf(String source, long after, long upTo, int limit) {
        return jdbc.query(
                "SELECT position FROM event_log WHERE source = ? AND position > ? AND position <= ? ORDER BY source, position LIMIT "
                        + limit,
                (row, number) -> row.getLong(1),
                source,
                after,
                upTo);
    }

    List<Long> positionsBefore(String source, long before, int limit) {
        return jdbc.query(
                "SELECT position FROM event_log WHERE source = ? AND position < ? ORDER BY source DESC, position DESC LIMIT "
                        + limit,
                (row, number) -> row.getLong(1),
                source,
                before);
    }

    Map<String, Long> lastOfEachType(long after, long upTo) {
        Map<String, Long> last = new HashMap<>();
        jdbc.query(
                "SELECT type, MAX(position) FROM event_log WHERE position > ? AND position <= ? GROUP BY type",
                row -> {
                    last.put(row.getString(1), row.getLong(2));
                },
                after,
                upTo);
        return last;
    }

    private void insert(List<LoggedEvent> events, byte[][] hashes) {
        if (dialect == Dialect.POSTGRESQL) {
            long[] positions = new long[events.size()];
            String[] sources = new String[events.size()];
            String[] types = new String[events.size()];
            byte[][] lines = new byte[events.size()][];
            for (int i = 0; i < positions.length; i++) {
                LoggedEvent event = events.get(i);
                positions[i] = event.position();
                sources[i] = event.stamp().source();
                types[i] = event.line().type();
                lines[i] = event.line().bytes();
            }
            database.write(
                    "INSERT INTO event_log SELECT * FROM unnest(?, ?, ?, ?, ?)",
                    positions,
                    sources,
                    types,
                    lines,
                    hashes);
            return;
        }
        long first = events.get(0).position();
        jdbc.batchUpdate("INSERT INTO event_log VALUES (?, ?, ?, ?, ?)", events, 10_000, (statement, event) -> {
            statement.setLong(1, event.position());
            statement.setString(2, event.stamp().source());
            statement.setString(3, event.line().type());
            statement.setBytes(4, event.line().bytes());
            statement.setBytes(5, hashes[(int) (event.position() - first)]);
        });
    }

    private List<EventLine> lines(String condition, Object... arguments) {
        return jdbc.query(
                LINES + condition,
                (row, number) -> new EventLine(row.getLong(1), row.getString(2), row.getBytes(3)),
                arguments);
    }

    private Head head(String sql) {
        Head head = requireNonNull(jdbc.queryForObject(sql, (row, number) -> {
            storedFormat = row.getInt(6);
            return head(row);
        }));
        requireMet();
        return head;
    }

    private static Head head(ResultSet row) throws SQLException {
        return new Head(
                row.getLong(1),
                row.getString(2),
                Instant.ofEpochSecond(row.getLong(3)),
                row.getLong(4),
                row.getLong(5));
    }
}
