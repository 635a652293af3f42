package dev.bursar.core.query.projection;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Keeps the read models that are being rebuilt near one another, so that the log is fetched and parsed once for all. */
final class Convoy {
    /** A lead that holds nobody up. It must fit in what the log keeps of its last fetches. */
    static final long FREE_LEAD = 1_024;

    /** One that is further behind is not worth the wait. */
    static final long NEAR_POSITIONS = 250_000;

    /** Nor is one that has not moved for this long. */
    private static final Duration STALLED = Duration.ofSeconds(3);

    private record Place(long position, long sinceNanos) {}

    private final Map<Object, Place> members = new HashMap<>();

    /** Joins, or moves on. */
    synchronized void reach(Object member, long position) {
        members.put(member, new Place(position, System.nanoTime()));
        notifyAll();
    }

    synchronized void leave(Object member) {
        if (members.remove(member) != null) {
            notifyAll();
        }
    }

    /** Waits until nobody is just behind the member. False if the deadline came first. */
    synchronized boolean awaitTurn(Object member, long deadlineNanos) throws InterruptedException {
        Place own = members.get(member);
        while (own != null && members.values().stream().anyMatch(other -> follows(other, own))) {
            long left = deadlineNanos - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    private static boolean follows(Place other, Place own) {
        long gap = own.position() - other.position();
        return gap > FREE_LEAD && gap <= NEAR_POSITIONS && System.nanoTime() - other.sinceNanos() < STALLED.toNanos();
    }
}
