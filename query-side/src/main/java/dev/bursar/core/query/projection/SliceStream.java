package dev.bursar.core.query.projection;

import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;

/**
 * Feeds a processor the log a slice at a time. A slice is one message, and so one transaction; and it never ends within
 * a commit, so no query sees half of an atomic change.
 */
final class SliceStream implements BlockingStream<TrackedEventMessage<?>> {
    /** A slice writes a row or two for each account and topic in it, however often it is named, so large ones are cheap. */
    private static final int LARGEST_SLICE_EVENTS = 16_384;

    /** Half of what the log keeps in memory, so that what has gathered is still there. */
    private static final int ENOUGH_GATHERED = 8_192;

    private static final long LARGEST_SLICE_BYTES = 8 << 20;

    /** A query may have to wait for a slice, so where events are dear, it ends early. */
    private static final Duration LONGEST_SLICE = Duration.ofSeconds(1);

    /** A request to rebuild makes no event, and models that start together share their reading. */
    private static final Duration LOOK_FOR_REBUILD = Duration.ofMillis(200);

    /** A slice is read in pieces, each of which ends with a commit. */
    private static final int PIECE_EVENTS = 1_024;

    private final EventLog log;
    private final Set<String> types;
    private final Convoy convoy;
    private final LongSupplier lastRelevant;
    private final List<Class<?>> tables;
    private final Deque<Class<?>> uncleared = new ArrayDeque<>();
    private final ProjectionProgress progress;
    private final Deque<TrackedEventMessage<?>> slice = new ArrayDeque<>();

    private final LongSupplier rebuildsAsked;
    private final int rewinds;
    private boolean astray;
    private long rebuilds;
    private long sliceStart;
    private long position;
    private long lastReadNanos = System.nanoTime();
    private boolean catchingUp = true;

    /** Up to here the model is being filled anew, and is in the convoy. */
    private long rebuildUntil;

    /** Whether the last piece was read with others. One that takes few events has nothing to gain by waiting. */
    private boolean sharing = true;

    /** Starts small, so that a projection that fails and reopens its stream closes in on the event at fault. */
    private int wantedEvents = 1;

    SliceStream(
            EventLog log,
            Set<String> types,
            Convoy convoy,
            LongSupplier lastRelevant,
            List<Class<?>> tables,
            ProjectionProgress progress,
            ProjectionRow start,
            boolean astray,
            LongSupplier rebuildsAsked) {
        this.log = log;
        this.rewinds = log.rewinds();
        this.astray = astray;
        this.types = types;
        this.convoy = convoy;
        this.lastRelevant = lastRelevant;
        this.tables = tables;
        this.progress = progress;
        this.rebuildsAsked = rebuildsAsked;
        this.position = start.position();
        this.rebuilds = start.rebuilds();
        if (position == 0 && start.clearings() > 0) {
            uncleared.addAll(tables);
        }
        this.rebuildUntil = position == 0 ? log.head() : start.rebuildUntil();
    }

    /** The position before the last slice. */
    long sliceStart() {
        return sliceStart;
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        if (!slice.isEmpty() || timeout <= 0) {
            return !slice.isEmpty();
        }
        requireSameHistory();

        if (!uncleared.isEmpty()) {
            sliceStart = 0;
            add(new PositionTracker.Clear(uncleared.remove()), new GlobalSequenceTrackingToken(0));
        } else if (astray || rebuildsAsked.getAsLong() > rebuilds) {
            rewind();
        } else {
            long deadline = System.nanoTime() + unit.toNanos(timeout);
            awaitRelevantEvent(deadline);
            // Even with nothing of its own in it, a slice now and then keeps the token near the head.
            if (mayRead(deadline)) {
                beginSlice();
            }
        }
        return !slice.isEmpty();
    }

    private void awaitRelevantEvent(long deadlineNanos) throws InterruptedException {
        boolean woken = false;
        for (long head = log.head(); lastRelevant.getAsLong() <= position && !(catchingUp && head > position); ) {
            long left = deadlineNanos - System.nanoTime();
            if (left <= 0 || rebuildsAsked.getAsLong() > rebuilds) {
                return;
            }
            if (woken) {
                // The last commit held nothing for this model. Waking for each of a stream of those would cost more
                // than they do.
                progress.pause(position);
            }
            long before = head;
            head = log.awaitAfter(head, Duration.ofNanos(Math.min(left, LOOK_FOR_REBUILD.toNanos())));
            woken = head > before;
        }
        if (!catchingUp) {
            progress.gather(position, lastReadNanos, () -> log.head() - position >= ENOUGH_GATHERED);
        }
    }

    private void requireSameHistory() {
        if (log.rewinds() != rewinds) {
            throw new LogWentBack();
        }
    }

    private void rewind() {
        rebuilds = Math.max(rebuilds, rebuildsAsked.getAsLong());
        astray = false;
        sliceStart = position;
        add(new PositionTracker.Rewind(position, rebuilds), new GlobalSequenceTrackingToken(0));
        uncleared.addAll(tables);
        position = 0;
        catchingUp = true;
        sharing = true;
        rebuildUntil = log.head();
        tellConvoy();
    }

    /** A model that reads lines for itself counts as ahead of where it is, and so follows those that fetch them. */
    private void tellConvoy() {
        if (position < rebuildUntil) {
            convoy.reach(this, types.isEmpty() ? position + PIECE_EVENTS + Convoy.FREE_LEAD : position);
        } else {
            convoy.leave(this);
        }
    }

    private void add(Object message, TrackingToken token) {
        slice.add(new GenericTrackedEventMessage<>(token, new GenericEventMessage<>(message)));
    }

    private boolean mayRead(long deadlineNanos) throws InterruptedException {
        return log.head() > position && (!sharing || convoy.awaitTurn(this, deadlineNanos));
    }

    /** Axon wants the token before the slice's end is known. Nothing resumes from it: the model's own row says where. */
    private void beginSlice() {
        sliceStart = position;
        SliceInvoker.Unread unread = this::feed;
        add(unread, new GlobalSequenceTrackingToken(position));
    }

    private void feed(SliceInvoker.Handlers handlers) throws Exception {
        long deadline = System.nanoTime() + LONGEST_SLICE.toNanos();
        long taken = 0;
        long bytes = 0;
        do {
            long from = position;
            List<LoggedEvent> events = readPiece(Math.min(PIECE_EVENTS, wantedEvents));
            for (LoggedEvent event : events) {
                handlers.on(event);
                bytes += event.line().bytes().length;
            }
            if (types.isEmpty()) {
                handlers.onSignal(new LinesPassed(from, position));
            }
            taken += types.isEmpty() ? position - from : events.size();
        } while (catchingUp
                && taken < wantedEvents
                && bytes < LARGEST_SLICE_BYTES
                && System.nanoTime() - deadline < 0
                && mayRead(deadline));
        wantedEvents = Math.min(LARGEST_SLICE_EVENTS, wantedEvents * 4);
        lastReadNanos = System.nanoTime();
        Mark head = log.mark();
        requireSameHistory();
        handlers.onSignal(new Checkpoint(sliceStart, position, head));
    }

    private List<LoggedEvent> readPiece(int events) {
        // A model that handles no event only needs to be told how far to read the lines.
        EventLog.Slice read = types.isEmpty()
                ? new EventLog.Slice(List.of(), Math.min(log.head(), position + PIECE_EVENTS))
                : log.read(position, types, events);
        requireSameHistory();
        long passed = read.end() - position;
        position = read.end();
        sharing = types.isEmpty() || (long) read.events().size() * EventLog.SHARED_FROM_ONE_IN >= passed;
        catchingUp = (types.isEmpty() ? passed == PIECE_EVENTS : read.events().size() >= events)
                || position < rebuildUntil
                || log.head() - position >= ENOUGH_GATHERED;
        tellConvoy();
        return read.events();
    }

    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        return Optional.ofNullable(slice.peek());
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() {
        return slice.remove();
    }

    @Override
    public void close() {
        slice.clear();
        convoy.leave(this);
    }
}
