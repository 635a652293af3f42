package dev.bursar.feed.query;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;

/** The positions of the events that one reader may read, looked up a stretch at a time. */
public final class ReadableEvents {
    public static final long NONE = Positions.NONE;

    private static final int PER_FETCH = 500;

    private final Positions positions;

    public ReadableEvents(Reader reader, Views views, EventLog log, EventCatalog events) {
        positions = Positions.paged(
                after -> new EventSelection(reader, views, log, events).first(after, views.position(), PER_FETCH));
    }

    /** The first at or after a position, or {@link #NONE}. The position asked about must never fall. */
    public long firstFrom(long position) {
        return positions.nextAfter(position - 1);
    }
}
