package dev.bursar.server.backup;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.HashChain;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreContents;
import dev.bursar.server.support.Failure;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Fills an empty store in batches. The head stays at 0 until all is in, and events past such a head mark the store as
 * {@link StoreContents#HALF_RESTORED}. They also stand in the way of a first event from anyone else.
 */
final class Loader implements ArchiveReader.Receiver {
    private static final Head NO_EVENTS = new Head(0, HashChain.START, Instant.EPOCH, 0, 0);
    private static final long BATCH_BYTES = 2 << 20;

    private final Database database;
    private final SqlLog log;
    private final SqlRowStore shelves;
    private final List<LoggedEvent> events = new ArrayList<>();
    private final Map<String, String> rows = new LinkedHashMap<>();
    private Head loaded = NO_EVENTS;
    private long bytes;

    Loader(SqlStore store, EventCatalog events) {
        this.database = store.database();
        this.log = new SqlLog(database, events);
        this.shelves = new SqlRowStore(database);
        if (StoreContents.of(store) == StoreContents.HALF_RESTORED) {
            // The events go last, since they are the mark.
            shelves.clear(RowTable.PRIVATE);
            new JdbcTemplate(store.dataSource()).execute("TRUNCATE TABLE event_log");
        }
    }

    @Override
    public void event(LoggedEvent event) {
        events.add(event);
        grow(event.line().bytes().length);
    }

    @Override
    public void row(Archive.PrivateRow row) {
        rows.put(row.key(), row.value());
        grow((long) row.key().length() + row.value().length());
    }

    void finish() {
        flush();
        // A start that failed may have left the indexes marked as whole.
        shelves.clear(RowTable.DERIVED);
        log.append(loaded, List.of());
        database.sync();
    }

    private void grow(long more) {
        bytes += more;
        if (bytes >= BATCH_BYTES) {
            flush();
        }
    }

    private void flush() {
        loaded = database.inTransaction(() -> {
            if (log.lockHead().position() > 0) {
                throw new Failure("A server has started on this store meanwhile. Restore into another.");
            }
            Head next = log.append(loaded, events);
            shelves.write(RowTable.PRIVATE, rows, List.of());
            log.append(NO_EVENTS, List.of());
            return next;
        });
        database.sync();
        events.clear();
        rows.clear();
        bytes = 0;
    }
}
