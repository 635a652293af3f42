package dev.bursar.ledger.query;

import dev.bursar.core.api.TimeOrDate;
import dev.bursar.core.log.EventLog;
import dev.bursar.ledger.api.TimeSpan;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The events of a span of time: those past one position, up to and with another. */
record PositionSpan(long after, long last) {
    /** Past every event, and small enough to have a place. */
    private static final long END = Long.MAX_VALUE / Entry.PLACES_PER_EVENT - 2;

    static PositionSpan of(@Nullable TimeOrDate from, @Nullable TimeOrDate to, @Nullable ZoneId zone, EventLog log) {
        TimeSpan span = TimeSpan.of(from, to, zone);
        return new PositionSpan(
                span.from() == null ? 0 : log.positionAt(span.from().minusSeconds(1)),
                span.to() == null ? END : log.positionAt(span.to()));
    }
}
