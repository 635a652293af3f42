package dev.bursar.core.command.writer;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Sha256;
import org.jspecify.annotations.Nullable;

/** Brings the write-side indexes in step with the log, from its start when a release has reshaped them. */
final class IndexRebuild {
    /** Raise this when an indexer changes what it derives but not the shape of its rows. */
    private static final int REVISION = 1;

    private static final int EVENTS_PER_STEP = 5_000;

    /** @param upTo how far a rebuild has got, or null when the indexes are whole */
    private record Progress(String signature, @Nullable Long upTo) {}

    private final Assembly state;
    private final SqlRowStore rows;
    private final EventLog log;
    private final Index<Progress> progress;

    IndexRebuild(Assembly state, SqlRowStore rows, EventLog log) {
        this.state = state;
        this.rows = rows;
        this.log = log;
        this.progress = state.indexes().index("indexes", Progress.class);
    }

    /** One step, to be committed by itself, so that a rebuild takes bounded memory and survives a crash. True when done. */
    boolean step() {
        String signature = Sha256.hex(REVISION + state.indexes().signature());
        Progress stored = progress.find(Key.NONE);
        if (stored == null || !stored.signature().equals(signature)) {
            rows.clear(RowTable.DERIVED);
            state.indexes().drop();
            progress.put(Key.NONE, new Progress(signature, 0L));
            return false;
        }
        Long upTo = stored.upTo();
        if (upTo == null) {
            return true;
        }
        EventLog.Slice slice = log.read(upTo, EventCatalog.byName().keySet(), EVENTS_PER_STEP);
        slice.events().forEach(event -> state.journal().index(event.data(), event.stamp()));
        progress.put(Key.NONE, new Progress(signature, slice.end() < log.freshHead() ? slice.end() : null));
        return false;
    }
}
