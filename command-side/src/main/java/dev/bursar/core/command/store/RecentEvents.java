package dev.bursar.core.command.store;

import dev.bursar.core.log.LoggedEvent;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The last events that this node wrote, so that its readers need neither fetch nor parse them. */
final class RecentEvents {
    private static final int SLOTS = 16_384;
    private static final int LARGEST_LINE_BYTES = 1024;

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
}
