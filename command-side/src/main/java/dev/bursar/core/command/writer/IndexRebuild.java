package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Sha256;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Brings the write-side indexes in step with the log, from its start when a release has reshaped them. */
@Component
final class IndexRebuild {
    /** Raise this when an indexer changes what it derives but not the shape of its rows. */
    private static final int REVISION = 1;

    private static final int EVENTS_PER_READ = 2_000;
    private static final int READS_PER_STEP = 8;
    private static final Duration LONGEST_STEP = Duration.ofSeconds(1);

    /**
     * @param upTo how far a rebuild has got, or null when the indexes are whole
     * @param head of the log that it has got that far in
     */
    private record Rebuilt(
            String signature, @Nullable Long upTo, @Nullable Mark head) {}

    private final Indexes indexes;
    private final Journal journal;
    private final EventCatalog events;
    private final SqlRowStore rows;
    private final EventLog log;
    private final Index<Rebuilt> progress;
    private String own = "";
    private boolean whole;

    IndexRebuild(Indexes indexes, Journal journal, EventCatalog events, SqlRowStore rows, EventLog log) {
        this.indexes = indexes;
        this.journal = journal;
        this.events = events;
        this.rows = rows;
        this.log = log;
        this.progress = indexes.index("indexes", Rebuilt.class);
    }

    /** One step, to be committed by itself, so that a rebuild takes bounded memory and survives a crash. True when done. */
    boolean step() {
        String signature = Sha256.hex(REVISION + indexes.signature());
        own = signature;
        Rebuilt stored = progress.find(Key.NONE);
        if (stored == null
                || !stored.signature().equals(signature)
                || (stored.head() != null && !log.holds(stored.head()))) {
            rows.clear(RowTable.DERIVED);
            indexes.drop();
            progress.put(Key.NONE, new Rebuilt(signature, 0L, null));
            return false;
        }
        Long upTo = stored.upTo();
        if (upTo == null) {
            whole = true;
            return true;
        }
        long end = upTo;
        long deadline = System.nanoTime() + LONGEST_STEP.toNanos();
        for (int reads = 0; reads < READS_PER_STEP && end < log.head() && System.nanoTime() - deadline < 0; reads++) {
            end = indexAfter(end);
        }
        progress.put(
                Key.NONE,
                end < log.freshHead() ? new Rebuilt(signature, end, log.mark()) : new Rebuilt(signature, null, null));
        return false;
    }

    private long indexAfter(long position) {
        EventLog.Slice slice = sliceAfter(position);
        if (slice.end() < log.head()) {
            // The log keeps what it has just parsed, so the next read finds its events ready. It also meets any
            // failure.
            var unused = CompletableFuture.runAsync(() -> sliceAfter(slice.end()));
        }
        slice.events().forEach(event -> journal.index(event.data(), event.stamp()));
        return slice.end();
    }

    private EventLog.Slice sliceAfter(long position) {
        return log.read(position, events.byName().keySet(), EVENTS_PER_READ);
    }

    /** For when another node has written. If it has rebuilt the indexes in its own shape, no rule here may trust them. */
    void requireStillOwn() {
        require(
                !whole || new Rebuilt(own, null, null).equals(progress.find(Key.NONE)),
                StoreUnavailable,
                "A node of another release has rebuilt the store's indexes. Stop this node, and run one release at a time.");
    }
}
