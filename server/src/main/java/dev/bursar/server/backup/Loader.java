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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Fills an empty store in batches, each while the next is read. The head stays at 0 until all is in, and events past such a head mark the store as
 * {@link StoreContents#HALF_RESTORED}. They also stand in the way of a first event from anyone else.
 */
final class Loader implements ArchiveReader.Receiver, AutoCloseable {
    private static final Head NO_EVENTS = new Head(0, HashChain.START, Instant.EPOCH, 0, 0);

    /** H2 would save a larger one before its commit, and so write it twice. */
    private static final long BATCH_BYTES = 1 << 20;

    private static final String CREATE_SOURCE_INDEX =
            "CREATE INDEX IF NOT EXISTS event_log_by_source ON event_log (source, position)";

    private final JdbcTemplate jdbc;
    private final Database database;
    private final SqlLog log;
    private final SqlRowStore shelves;
    private List<LoggedEvent> events = new ArrayList<>();
    private Map<String, String> rows = new LinkedHashMap<>();

    /** The head once the batch that is being written is in. */
    private CompletableFuture<Head> loaded = CompletableFuture.completedFuture(NO_EVENTS);

    private long bytes;

    Loader(SqlStore store, EventCatalog events) {
        this.jdbc = new JdbcTemplate(store.dataSource());
        this.database = store.database();
        this.log = new SqlLog(database, events);
        this.shelves = new SqlRowStore(database);
        if (StoreContents.of(store) == StoreContents.HALF_RESTORED) {
            // The events go last, since they are the mark.
            shelves.clear(RowTable.PRIVATE);
            jdbc.execute(CREATE_SOURCE_INDEX);
            jdbc.execute("TRUNCATE TABLE event_log");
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
        Head last = awaitLoaded();
        jdbc.execute(CREATE_SOURCE_INDEX);
        // A start that failed may have left the indexes marked as whole.
        shelves.clear(RowTable.DERIVED);
        log.append(last, List.of());
        database.sync();
    }

    /** The store must not be closed under a batch. */
    @Override
    public void close() {
        loaded.exceptionally(reportedElsewhere -> NO_EVENTS).join();
    }

    private void grow(long more) {
        bytes += more;
        if (bytes >= BATCH_BYTES) {
            flush();
        }
    }

    private void flush() {
        Head before = awaitLoaded();
        List<LoggedEvent> batchEvents = events;
        Map<String, String> batchRows = rows;
        loaded = CompletableFuture.supplyAsync(
                () -> write(before, batchEvents, batchRows), work -> new Thread(work, "bursar-restore").start());
        events = new ArrayList<>();
        rows = new LinkedHashMap<>();
        bytes = 0;
    }

    private Head awaitLoaded() {
        try {
            return loaded.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Head write(Head before, List<LoggedEvent> batchEvents, Map<String, String> batchRows) {
        if (before.position() > 0 && !batchEvents.isEmpty() && !database.isShared()) {
            // H2 would rewrite much of this index for each batch. Only a store that is marked as half restored lacks
            // it.
            jdbc.execute("DROP INDEX IF EXISTS event_log_by_source");
        }
        return database.inTransaction(() -> {
            if (log.lockHead().position() > 0) {
                throw new Failure("A server has started on this store meanwhile. Restore into another.");
            }
            Head next = log.append(before, batchEvents);
            shelves.write(RowTable.PRIVATE, batchRows, List.of());
            log.append(NO_EVENTS, List.of());
            return next;
        });
    }
}
