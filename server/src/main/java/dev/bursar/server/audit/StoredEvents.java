package dev.bursar.server.audit;

import dev.bursar.core.command.store.HashChain;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** The log's rows as they are stored, with nothing parsed, cached or taken on trust. */
final class StoredEvents {
    private static final int PAGE = 250;

    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    record StoredEvent(long position, String source, String type, byte[] line, byte[] hash) {}

    private final JdbcTemplate jdbc;

    StoredEvents(DataSource store) {
        jdbc = new JdbcTemplate(store);
    }

    /** No connection is held while the action runs. */
    void forEach(long after, long upTo, Consumer<StoredEvent> action) {
        List<StoredEvent> page;
        long last = after;
        do {
            page = jdbc.query(
                    "SELECT position, source, type, line, hash FROM event_log WHERE position > ? AND position <= ? ORDER BY position LIMIT "
                            + PAGE,
                    (row, number) -> new StoredEvent(
                            row.getLong(1), row.getString(2), row.getString(3), row.getBytes(4), row.getBytes(5)),
                    last,
                    upTo);
            for (StoredEvent event : page) {
                action.accept(event);
                last = event.position();
            }
        } while (page.size() == PAGE);
    }

    Optional<String> hashAt(long position) {
        if (position == 0) {
            return Optional.of(HashChain.START);
        }
        return jdbc
                .query(
                        "SELECT hash FROM event_log WHERE position = ?",
                        (row, number) -> HexFormat.of().formatHex(row.getBytes(1)),
                        position)
                .stream()
                .findFirst();
    }

    Optional<Long> firstAfter(long position) {
        return jdbc
                .query(
                        "SELECT position FROM event_log WHERE position > ? ORDER BY position LIMIT 1",
                        (row, number) -> row.getLong(1),
                        position)
                .stream()
                .findFirst();
    }
}
