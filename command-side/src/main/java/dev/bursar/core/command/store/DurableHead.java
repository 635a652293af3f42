package dev.bursar.core.command.store;

import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** How far the log is known to be on disk. Readers never look past it, and are woken when it moves. */
@Component
public final class DurableHead {
    private static final Logger LOG = LoggerFactory.getLogger(DurableHead.class);

    private static final int MOST_FOLLOWED_EVENTS = 250;

    /** A head as read from the store, and the history that it belongs to. */
    public record Stored(Head head, KnownHistory history) {}

    private final SqlLog log;
    private final boolean shared;
    private volatile KnownHistory history;
    private volatile long rewoundNanos;

    public DurableHead(Database database, SqlLog log) {
        // A crash may have left a commit that was written but never synced.
        database.sync();
        this.log = log;
        this.shared = database.isShared();
        this.history = new KnownHistory(log.head(), List.of());
    }

    public Head known() {
        return history.head();
    }

    public int rewinds() {
        return history.rewinds();
    }

    public boolean hasRewoundWithin(Duration time) {
        return rewinds() > 0 && System.nanoTime() - rewoundNanos < time.toNanos();
    }

    public Head fresh() {
        if (shared) {
            Stored stored = read(log::head);
            advance(stored.history(), stored.head(), List.of());
        }
        return known();
    }

    /** Makes this transaction the only writer, on any node, until it ends. */
    public Stored lock() {
        return read(log::lockHead);
    }

    /** Moves to a durable head, given the last events before it if this node has them. */
    public void advance(KnownHistory on, Head next, List<LoggedEvent> written) {
        long before = on.head().position();
        on.advance(next, written, log);
        if (next.position() > before) {
            synchronized (this) {
                notifyAll();
            }
        }
    }

    synchronized long awaitAfter(long position, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos();
                known().position() <= position && left > 0;
                left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return known().position();
    }

    public KnownHistory history() {
        return history;
    }

    /** What was known before the store was asked must be in it, hash and all. */
    private Stored read(Supplier<Head> store) {
        while (true) {
            KnownHistory on = history;
            Mark known = on.head().mark();
            Head stored = store.get();
            if (stored.mark().equals(known)
                    || (stored.position() > known.position() && (follow(on, known, stored) || log.holds(known)))) {
                return new Stored(stored, on);
            }
            rewind(on, stored);
        }
    }

    /**
     * Takes a few short events of other nodes into memory, in one query for the writer, the read models and the streams. Their
     * chain shows that the store goes on from what was known.
     */
    private boolean follow(KnownHistory on, Mark known, Head stored) {
        if (!shared || stored.position() - known.position() > MOST_FOLLOWED_EVENTS) {
            return false;
        }
        List<EventLine> lines =
                log.shortLinesBetween(known.position(), stored.position(), RecentEvents.LARGEST_LINE_BYTES);
        HashChain chain = new HashChain(known.hash());
        lines.forEach(line -> chain.add(line.bytes()));
        if (!chain.hex().equals(stored.hash())) {
            return false;
        }
        List<LoggedEvent> events;
        try {
            events = lines.stream().map(line -> log.read(line.bytes())).toList();
        } catch (RuntimeException ofALaterRelease) {
            return false;
        }
        advance(on, stored, events);
        return true;
    }

    private void rewind(KnownHistory lost, Head stored) {
        Mark kept = lost.milestonesLatestFirst().stream()
                .filter(log::holds)
                .findFirst()
                .orElse(Mark.START);
        synchronized (this) {
            if (history.equals(lost)) {
                rewoundNanos = System.nanoTime();
                history = lost.forkedAt(kept.position(), stored);
                LOG.error(
                        "The store has lost acknowledged events, as after a failover to a standby that was behind. This node knew the log up to position {}; the store has the same up to at least {}, and now ends at {}. The node has dropped what it remembered, and goes on from the store.",
                        lost.head().position(),
                        kept.position(),
                        stored.position());
            }
        }
    }
}
