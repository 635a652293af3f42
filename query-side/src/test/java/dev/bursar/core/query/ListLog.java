package dev.bursar.core.query;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A log in memory. */
public class ListLog implements EventLog {
    private final List<LoggedEvent> events = new CopyOnWriteArrayList<>();

    private final String history = UUID.randomUUID().toString();

    /** Adds the events as one commit. */
    public synchronized void append(String source, Instant time, Caller caller, Event... commit) {
        long end = head() + commit.length;
        for (Event event : commit) {
            events.add(CloudEvents.write(
                    new Stamp(head() + 1, source, time, caller), end, event, Json.MAPPER.writeValueAsBytes(event)));
        }
        notifyAll();
    }

    @Override
    public synchronized long head() {
        return events.size();
    }

    @Override
    public long freshHead() {
        return head();
    }

    @Override
    public Mark mark() {
        return new Mark(head(), history);
    }

    @Override
    public boolean holds(Mark mark) {
        return mark.hash().equals(history) && mark.position() <= head();
    }

    @Override
    public int rewinds() {
        return 0;
    }

    @Override
    public long intactSince(int rewinds) {
        return Long.MAX_VALUE;
    }

    @Override
    public synchronized long awaitAfter(long position, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (head() <= position && deadline - System.nanoTime() > 0) {
            NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return head();
    }

    @Override
    public long lastOf(Set<String> types) {
        return last(event -> types.contains(event.line().type()));
    }

    @Override
    public ClockResets clockResets() {
        return new ClockResets(events.stream()
                .filter(event -> event.data() instanceof ClockReset)
                .map(event -> Moment.of(event.stamp()))
                .toList());
    }

    @Override
    public long positionAt(Instant time) {
        ClockResets resets = clockResets();
        return last(event -> !resets.madeAt(Moment.of(event.stamp())).isAfter(time));
    }

    @Override
    public synchronized Slice read(long after, Set<String> types, int wantedEvents) {
        List<LoggedEvent> found = events.stream()
                .skip(after)
                .filter(event -> types.contains(event.line().type()))
                .toList();
        long end = found.size() < wantedEvents
                ? head()
                : found.get(wantedEvents - 1).commit();
        return new Slice(found.stream().filter(event -> event.position() <= end).toList(), end);
    }

    @Override
    public List<EventLine> lines(List<Long> positions) {
        return positions.stream()
                .map(position -> events.get(position.intValue() - 1).line())
                .toList();
    }

    @Override
    public List<Long> positionsOf(String source, long after, int limit) {
        return events.stream()
                .skip(after)
                .filter(event -> event.stamp().source().equals(source))
                .map(LoggedEvent::position)
                .limit(limit)
                .toList();
    }

    @Override
    public List<Long> positionsBefore(String source, long before, int limit) {
        return positionsOf(source, 0, Integer.MAX_VALUE).stream()
                .filter(position -> position < before)
                .sorted(Comparator.reverseOrder())
                .limit(limit)
                .toList();
    }

    private synchronized long last(Predicate<LoggedEvent> wanted) {
        return events.stream()
                .filter(wanted)
                .mapToLong(LoggedEvent::position)
                .max()
                .orElse(0);
    }
}
