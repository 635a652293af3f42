package dev.bursar.core.command.store;

import dev.bursar.core.log.LoggedEvent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** How far the log is known to be on disk. Readers never look past it, and are woken when it moves. */
@Component
public final class DurableHead {
    private static final long LONGEST_GAP_TO_INSPECT = 100_000;

    private final SqlLog log;
    private final boolean shared;
    private final RecentEvents recent = new RecentEvents();
    private final Map<String, Long> lastByType = new ConcurrentHashMap<>();

    private volatile Head head;

    /** Up to here the types of the events are not known, so any type may have occurred. */
    private volatile long uninspected;

    public DurableHead(Database database, SqlLog log) {
        // A crash may have left a commit that was written but never synced.
        database.sync();
        this.log = log;
        this.shared = database.isShared();
        this.head = log.head();
        this.uninspected = head.position();
    }

    public Head known() {
        return head;
    }

    public Head fresh() {
        if (shared) {
            advance(log.head(), List.of());
        }
        return head;
    }

    /** Moves to a durable head, given the last events before it if this node wrote them. */
    public void advance(Head next, List<LoggedEvent> written) {
        long from = head.position();
        long unseenUpTo = next.position() - written.size();
        if (unseenUpTo - from > LONGEST_GAP_TO_INSPECT) {
            uninspected = unseenUpTo;
        } else if (unseenUpTo > from) {
            log.lastOfEachType(from, unseenUpTo).forEach(this::saw);
        }
        for (LoggedEvent event : written) {
            recent.add(event);
            saw(event.line().type(), event.position());
        }
        synchronized (this) {
            if (next.commits() > head.commits()) {
                head = next;
                notifyAll();
            }
        }
    }

    synchronized long awaitAfter(long position, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos();
                head.position() <= position && left > 0;
                left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return head.position();
    }

    long lastOf(Set<String> types) {
        long end = head.position();
        long last = uninspected;
        for (String type : types) {
            last = Math.max(last, lastByType.getOrDefault(type, 0L));
        }
        return Math.min(last, end);
    }

    RecentEvents recent() {
        return recent;
    }

    private void saw(String type, long position) {
        lastByType.merge(type, position, Math::max);
    }
}
