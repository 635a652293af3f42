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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the log up to its durable head: from memory if it can, else from the store. */
@Component
public final class LogReader implements EventLog {
    private static final long SLICE_POSITIONS = 50_000;
    private static final long SLICE_BYTES = 4 << 20;
    private static final int LINES_PER_QUERY = 250;

    /** What has been read of one history of the log. A rewind replaces it. */
    private record Seen(KnownHistory history, FetchedEvents fetched, TypeCensus census) {
        Seen(KnownHistory history, SqlLog log) {
            this(history, new FetchedEvents(log), new TypeCensus(log));
        }
    }

    private final SqlLog log;
    private final DurableHead head;
    private final ResetHistory history;
    private volatile Seen seen;

    public LogReader(SqlLog log, DurableHead head, ResetHistory history) {
        this.log = log;
        this.head = head;
        this.history = history;
        this.seen = new Seen(head.history(), log);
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
        Seen known = seen();
        known.fetched().dropOld();
        long last = known.history().head().position();
        if (known.history().lastOf(types) <= after) {
            return new Slice(List.of(), Math.max(after, last));
        }
        List<LoggedEvent> events = new ArrayList<>();
        long bytes = 0;
        long end = after;
        long stop = Math.min(last, after + SLICE_POSITIONS);
        while (end < stop) {
            Slice step = step(known, end, stop, types, Math.min(wantedEvents, LINES_PER_QUERY));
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
            EventLine held = inMemory(positions.get(lines.size()));
            if (held != null) {
                lines.add(held);
                bytes += held.bytes().length;
                continue;
            }
            List<Long> next =
                    positions.subList(lines.size(), Math.min(positions.size(), lines.size() + LINES_PER_QUERY));
            List<EventLine> found = log.linesAt(next);
            if (found.size() < next.size()) {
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

    private Seen seen() {
        Seen known = seen;
        KnownHistory current = head.history();
        if (!known.history().equals(current)) {
            known = new Seen(current, log);
            seen = known;
        }
        return known;
    }

    private @Nullable EventLine inMemory(long position) {
        Seen known = seen();
        LoggedEvent recent = known.history().recent().at(position);
        return recent != null ? recent.line() : known.fetched().lineAt(position);
    }

    /** A reader of most events shares them with others. One of few has the store pick them, and one of none skips. */
    private Slice step(Seen known, long after, long upTo, Set<String> types, int limit) {
        Slice recent = known.history().recent().next(after, upTo, types, limit);
        if (recent.end() > after) {
            return recent;
        }
        long stretchEnd = TypeCensus.endOfStretchAfter(after);
        if (stretchEnd <= known.history().head().position()) {
            int count = known.census().count(types, stretchEnd);
            long end = Math.min(upTo, stretchEnd);
            if (count < TypeCensus.STRETCH_EVENTS / SHARED_FROM_ONE_IN) {
                return count == 0 ? new Slice(List.of(), end) : picked(after, end, types, limit);
            }
        }
        return known.fetched().next(after, upTo, types, limit);
    }

    private Slice picked(long after, long upTo, Set<String> types, int limit) {
        List<EventLine> lines = log.ofTypes(after, upTo, types, limit);
        return new Slice(
                lines.stream().map(line -> log.read(line.bytes())).toList(),
                lines.size() < limit ? upTo : lines.get(limit - 1).position());
    }
}
