package dev.bursar.core.command.store;

import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The last events that this node wrote or followed, so that its readers need neither fetch nor parse them. */
final class RecentEvents {
    private static final int SLOTS = 16_384;
    static final int LARGEST_LINE_BYTES = 1024;

    private final AtomicReferenceArray<LoggedEvent> ring = new AtomicReferenceArray<>(SLOTS);

    void add(LoggedEvent event) {
        if (event.line().bytes().length <= LARGEST_LINE_BYTES) {
            ring.set((int) (event.position() % SLOTS), event);
        }
    }

    @Nullable
    LoggedEvent at(long position) {
        LoggedEvent event = ring.get((int) (position % SLOTS));
        return event != null && event.position() == position ? event : null;
    }

    /** At most so many of the next events of these types, up to the first position that is not here. */
    EventLog.Slice next(long after, long upTo, Set<String> types, int limit) {
        List<LoggedEvent> events = new ArrayList<>();
        long end = after;
        for (; end < upTo && events.size() < limit; end++) {
            LoggedEvent event = at(end + 1);
            if (event == null) {
                break;
            }
            if (types.contains(event.line().type())) {
                events.add(event);
            }
        }
        return new EventLog.Slice(events, end);
    }
}
