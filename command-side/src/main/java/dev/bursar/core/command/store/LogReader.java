package dev.bursar.core.command.store;

import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.command.ResetHistory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Reads the log up to its durable head: from memory if it can, else from the store. */
@Component
public final class LogReader implements EventLog {
    private static final long SLICE_POSITIONS = 50_000;
    private static final long SLICE_BYTES = 4 << 20;
    private static final int LINES_PER_QUERY = 250;

    private final SqlLog log;
    private final DurableHead head;
    private final ResetHistory history;

    public LogReader(SqlLog log, DurableHead head, ResetHistory history) {
        this.log = log;
        this.head = head;
        this.history = history;
    }

    @Override
    public long head() {
        return head.known().position();
    }

    @Override
    public long freshHead() {
        return head.fresh().position();
    }

    @Override
    public Mark mark() {
        return head.known().mark();
    }

    @Override
    public boolean holds(Mark mark) {
        return log.holds(mark);
    }

    @Override
    public int rewinds() {
        return head.rewinds();
    }

    @Override
    public long intactSince(int rewinds) {
        return head.history().intactSince(rewinds);
    }

    @Override
    public long awaitAfter(long position, Duration timeout) throws InterruptedException {
        return head.awaitAfter(position, timeout);
    }

    @Override
    public long lastOf(Set<String> types) {
        return head.history().lastOf(types);
    }

    @Override
    public ClockResets clockResets() {
        return history.upTo(lastOf(ResetHistory.EVENT_TYPES), rewinds());
    }

    /** The times at which events count as made never fall, so a binary search stands in for an index. */
    @Override
    public long positionAt(Instant time) {
        long low = 0;
        long high = head();
        ClockResets resets = clockResets();
        while (low < high) {
            long middle = (low + high + 1) / 2;
            Stamp stamp = log.read(lines(List.of(middle)).get(0).bytes()).stamp();
            if (resets.madeAt(Moment.of(stamp)).isAfter(time)) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return low;
    }

    @Override
    public Slice read(long after, Set<String> types, int wantedEvents) {
        List<LoggedEvent> events = new ArrayList<>();
        long bytes = 0;
        long end = after;
        long stop = Math.min(head(), after + SLICE_POSITIONS);
        while (end < stop) {
            Slice step = step(end, stop, types, Math.min(wantedEvents, LINES_PER_QUERY));
            for (LoggedEvent event : step.events()) {
                if (event.position() > stop) {
                    break;
                }
                events.add(event);
                bytes += event.line().bytes().length;
                boolean full = events.size() >= wantedEvents || bytes >= SLICE_BYTES;
                stop = full ? event.commit() : Math.max(stop, event.commit());
            }
            end = Math.min(step.end(), stop);
        }
        return new Slice(events, end);
    }

    @Override
    public List<EventLine> lines(List<Long> positions) {
        List<EventLine> lines = new ArrayList<>();
        long bytes = 0;
        while (lines.size() < positions.size() && bytes < SLICE_BYTES) {
            LoggedEvent recent = head.history().recent().at(positions.get(lines.size()));
            List<Long> next =
                    positions.subList(lines.size(), Math.min(positions.size(), lines.size() + LINES_PER_QUERY));
            List<EventLine> found = recent != null ? List.of(recent.line()) : log.linesAt(next);
            if (recent == null && found.size() < next.size()) {
                throw new IllegalStateException("The log lacks an event between positions " + next.get(0) + " and "
                        + next.get(next.size() - 1));
            }
            lines.addAll(found);
            bytes += found.stream().mapToLong(line -> line.bytes().length).sum();
        }
        return lines;
    }

    @Override
    public List<Long> positionsOf(String source, long after, int limit) {
        return log.positionsOf(source, after, head(), limit);
    }

    @Override
    public List<Long> positionsBefore(String source, long before, int limit) {
        return log.positionsBefore(source, Math.min(before, head() + 1), limit);
    }

    private Slice step(long after, long upTo, Set<String> types, int limit) {
        LoggedEvent recent = head.history().recent().at(after + 1);
        if (recent != null) {
            return new Slice(types.contains(recent.line().type()) ? List.of(recent) : List.of(), after + 1);
        }
        List<EventLine> lines = log.ofTypes(after, upTo, types, limit);
        return new Slice(
                lines.stream().map(line -> log.read(line.bytes())).toList(),
                lines.size() < limit ? upTo : lines.get(limit - 1).position());
    }
}
