package dev.bursar.core.command.store;

import static java.util.Comparator.comparing;

import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What this node knows of one history of the log. When the store turns out to have another, all of it is replaced. */
public final class KnownHistory {
    private static final long LONGEST_GAP_TO_INSPECT = 100_000;

    /** For each rewind so far, a position up to which it lost nothing. */
    private final List<Long> forks;

    private final RecentEvents recent = new RecentEvents();
    private final Map<String, Long> lastByType = new ConcurrentHashMap<>();

    /** Past heads, ever sparser with age: slot n takes every 2^n-th. */
    private final Mark[] milestones = new Mark[Long.SIZE];

    private long advances;
    private volatile Head head;

    /** Up to here the types of the events are not known, so any type may have occurred. */
    private volatile long uninspected;

    KnownHistory(Head head, List<Long> forks) {
        this.head = head;
        this.uninspected = head.position();
        this.forks = forks;
        Arrays.fill(milestones, head.mark());
    }

    public Head head() {
        return head;
    }

    /** Empty unless all of them are in memory. */
    public Optional<List<LoggedEvent>> recentBetween(long after, long upTo) {
        List<LoggedEvent> events = LongStream.rangeClosed(after + 1, upTo)
                .mapToObj(recent::at)
                .takeWhile(Objects::nonNull)
                .toList();
        return Optional.of(events).filter(all -> all.size() == upTo - after);
    }

    /** The history that shares this one's events up to a position, and goes on to another head. */
    KnownHistory forkedAt(long position, Head stored) {
        return new KnownHistory(
                stored, Stream.concat(forks.stream(), Stream.of(position)).toList());
    }

    int rewinds() {
        return forks.size();
    }

    long intactSince(int rewinds) {
        return forks.stream().skip(rewinds).reduce(Long.MAX_VALUE, Math::min);
    }

    /** Moves to a later head of this history, given the last events before it if this node has them. */
    void advance(Head next, List<LoggedEvent> written, SqlLog log) {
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
            if (next.position() > head.position()) {
                milestones[Long.numberOfTrailingZeros(++advances)] = next.mark();
                head = next;
            } else if (next.position() == head.position() && next.commits() > head.commits()) {
                head = next;
            }
        }
    }

    synchronized List<Mark> milestonesLatestFirst() {
        return Arrays.stream(milestones)
                .distinct()
                .sorted(comparing(Mark::position).reversed())
                .toList();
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
