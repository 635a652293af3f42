package dev.bursar.core.log;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The durable events, for reading. Positions run 1, 2, 3... with no gaps. */
public interface EventLog {
    /** Readers who each want at least one event in so many share the work of reading, while they stay near one another. */
    int SHARED_FROM_ONE_IN = 4;

    /** The last position that this node knows to be on disk. */
    long head();

    /** The last position that any node has acknowledged. */
    long freshHead();

    /** The head, with its hash. */
    Mark mark();

    /** Asks the store itself, within the caller's transaction if there is one. */
    boolean holds(Mark mark);

    /**
     * How often this node has found that the store lost events, as after a failover to a standby that was behind. Their
     * positions are then used again, so whatever keeps a position in memory must keep this count beside it.
     */
    int rewinds();

    /** A position up to which no event has been lost since there had been this many rewinds. */
    long intactSince(int rewinds);

    /** Waits for the head to pass a position, but no longer than the timeout, and returns the head. */
    long awaitAfter(long position, Duration timeout) throws InterruptedException;

    /** A position, at most the head, after which the log holds no event of these types. */
    long lastOf(Set<String> types);

    ClockResets clockResets();

    /** The last position that counts as made at or before a time, or 0. */
    long positionAt(Instant time);

    /** The next events of these types. The slice ends early rather than grow large, but never within a commit. */
    Slice read(long after, Set<String> types, int wantedEvents);

    /** The lines at these ascending positions: the first of them, if all would be too much to hold. */
    List<EventLine> lines(List<Long> positions);

    List<Long> positionsOf(String source, long after, int limit);

    /** A source's last positions before this one, the latest first. */
    List<Long> positionsBefore(String source, long before, int limit);

    /** The events found, and the position up to which the log was looked through. */
    record Slice(List<LoggedEvent> events, long end) {}
}
