package dev.bursar.core.command.store;

import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog.Slice;
import dev.bursar.core.log.LoggedEvent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The events last fetched from the store, so that readers who are near one another fetch and parse each only once. */
final class FetchedEvents {
    private static final int PAGE_LINES = 250;

    /** The collector copies what is kept, so this is little more than readers who keep together need. */
    private static final long MOST_BYTES = 3 << 20;

    private static final Duration KEPT_FOR = Duration.ofSeconds(5);

    private final SqlLog log;

    /** By the position before each page's first. */
    private final ConcurrentNavigableMap<Long, FetchedPage> pages = new ConcurrentSkipListMap<>();

    private final Deque<FetchedPage> oldestFirst = new ArrayDeque<>();
    private final Object fetching = new Object();
    private long bytes;

    FetchedEvents(SqlLog log) {
        this.log = log;
    }

    /** At most so many of the next events of these types. Only those are parsed. */
    Slice next(long after, long upTo, Set<String> types, int limit) {
        FetchedPage page = pageAfter(after);
        if (page == null) {
            page = fetch(after, upTo);
        }
        try {
            return page.next(after, upTo, types, limit);
        } catch (RuntimeException unreadable) {
            // The next try must see the store, where the line may have been mended.
            pages.remove(page.start);
            throw unreadable;
        }
    }

    /** Null unless it is in memory. */
    @Nullable
    EventLine lineAt(long position) {
        FetchedPage page = pageAfter(position - 1);
        return page == null ? null : page.lines.get((int) (position - 1 - page.start));
    }

    synchronized void dropOld() {
        while (!oldestFirst.isEmpty()
                && (bytes > MOST_BYTES || oldestFirst.element().isOld())) {
            FetchedPage page = oldestFirst.remove();
            pages.remove(page.start, page);
            bytes -= page.bytes;
        }
    }

    private @Nullable FetchedPage pageAfter(long position) {
        Map.Entry<Long, FetchedPage> found = pages.floorEntry(position);
        return found != null && position < found.getValue().end ? found.getValue() : null;
    }

    private FetchedPage fetch(long after, long upTo) {
        synchronized (fetching) {
            FetchedPage meanwhile = pageAfter(after);
            if (meanwhile != null) {
                return meanwhile;
            }
            long end = Math.min(
                    Math.min(upTo, after + PAGE_LINES), Objects.requireNonNullElse(pages.higherKey(after), upTo));
            FetchedPage page = new FetchedPage(after, end, log.linesBetween(after, end));
            // Lines are missing only if the store has lost events, which this node is about to find.
            if (page.lines.size() == end - after) {
                keep(page);
            }
            return page;
        }
    }

    private synchronized void keep(FetchedPage page) {
        pages.put(page.start, page);
        oldestFirst.add(page);
        bytes += page.bytes;
        dropOld();
    }

    private final class FetchedPage {
        private final long start;
        private final long end;
        private final List<EventLine> lines;
        private final @Nullable LoggedEvent[] parsed;
        private final long bytes;
        private final long fetchedNanos = System.nanoTime();

        FetchedPage(long start, long end, List<EventLine> lines) {
            this.start = start;
            this.end = end;
            this.lines = lines;
            this.parsed = new LoggedEvent[lines.size()];
            this.bytes = lines.stream().mapToLong(line -> line.bytes().length).sum();
        }

        boolean isOld() {
            return System.nanoTime() - fetchedNanos > KEPT_FOR.toNanos();
        }

        synchronized Slice next(long after, long upTo, Set<String> types, int limit) {
            List<LoggedEvent> events = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                EventLine line = lines.get(i);
                if (line.position() > after && line.position() <= upTo && types.contains(line.type())) {
                    LoggedEvent event = parsed[i];
                    if (event == null) {
                        event = log.read(line.bytes());
                        parsed[i] = event;
                    }
                    events.add(event);
                    if (events.size() == limit) {
                        return new Slice(events, line.position());
                    }
                }
            }
            return new Slice(events, Math.min(end, upTo));
        }
    }
}
