package dev.bursar.core.query.projection;

import dev.bursar.core.log.EventLog;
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
 * Feeds a processor the log a slice at a time. All of a slice's messages have one token, which makes Axon handle
 * them in one transaction; and a slice never ends within a commit, so no query sees half of an atomic change.
 */
final class SliceStream implements BlockingStream<TrackedEventMessage<?>> {
    /** A slice writes a row or two for each account and topic in it, however often it is named, so large ones are cheap. */
    private static final int LARGEST_SLICE_EVENTS = 16_384;

    /** Half of what the log keeps in memory, so that what has gathered is still there. */
    private static final int ENOUGH_GATHERED = 8_192;

    private static final int LINES_PER_SLICE = 4_096;

    /** A query may have to wait for a slice, so where events are dear, slices shrink. */
    private static final Duration SLOW_SLICE = Duration.ofSeconds(1);

    private static final int SMALLEST_SHRUNK_SLICE = 2_048;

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
    private boolean handedOver;

    /** Up to here the model is being filled anew, and is in the convoy. */
    private long rebuildUntil;

    /** Whether the last slice was read with others. One that takes few events has nothing to gain by waiting. */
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
        if (handedOver) {
            resize(System.nanoTime() - lastReadNanos);
            handedOver = false;
        }
        if (!uncleared.isEmpty()) {
            sliceStart = 0;
            add(new PositionTracker.Clear(uncleared.remove()), new GlobalSequenceTrackingToken(0));
        } else if (astray || rebuildsAsked.getAsLong() > rebuilds) {
            rewind();
        } else {
            long deadline = System.nanoTime() + unit.toNanos(timeout);
            awaitRelevantEvent(deadline);
            // Even with nothing of its own in it, a slice now and then keeps the token near the head.
            if (log.head() > position && (!sharing || convoy.awaitTurn(this, deadline))) {
                readSlice();
            }
        }
        return !slice.isEmpty();
    }

    private void awaitRelevantEvent(long deadlineNanos) throws InterruptedException {
        boolean woken = false;
        for (long head = log.head(); lastRelevant.getAsLong() <= position && !(catchingUp && head > position); ) {
            long left = deadlineNanos - System.nanoTime();
            if (left <= 0) {
                return;
            }
            if (woken) {
                // The last commit held nothing for this model. Waking for each of a stream of those would cost more
                // than they do.
                progress.pause(position);
            }
            head = log.awaitAfter(head, Duration.ofNanos(left));
            woken = true;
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

    /** A model that reads lines only as it handles its slice counts as that far ahead, and so follows the others. */
    private void tellConvoy() {
        if (position < rebuildUntil) {
            convoy.reach(this, types.isEmpty() ? position + LINES_PER_SLICE : position);
        } else {
            convoy.leave(this);
        }
    }

    private void resize(long lastSliceNanos) {
        if (lastSliceNanos < SLOW_SLICE.toNanos() / 2 || wantedEvents < SMALLEST_SHRUNK_SLICE) {
            wantedEvents =
                    Math.min(LARGEST_SLICE_EVENTS, wantedEvents * (wantedEvents < SMALLEST_SHRUNK_SLICE ? 4 : 2));
        } else if (lastSliceNanos > SLOW_SLICE.toNanos()) {
            wantedEvents = Math.max(SMALLEST_SHRUNK_SLICE, wantedEvents / 2);
        }
    }

    private void add(Object message, TrackingToken token) {
        slice.add(new GenericTrackedEventMessage<>(token, new GenericEventMessage<>(message)));
    }

    private void readSlice() {
        sliceStart = position;
        // A model that handles no event only needs to be told how far to read the lines.
        EventLog.Slice read = types.isEmpty()
                ? new EventLog.Slice(List.of(), Math.min(log.head(), position + LINES_PER_SLICE))
                : log.read(position, types, wantedEvents);
        Mark head = log.mark();
        requireSameHistory();
        TrackingToken token = new GlobalSequenceTrackingToken(read.end());

        add(new SliceInvoker.Events(new ArrayDeque<>(read.events())), token);
        add(new Checkpoint(position, read.end(), head), token);
        long passed = read.end() - position;
        position = read.end();
        sharing = types.isEmpty() || (long) read.events().size() * EventLog.SHARED_FROM_ONE_IN >= passed;
        catchingUp = read.events().size() >= wantedEvents
                || position < rebuildUntil
                || (types.isEmpty() && passed == LINES_PER_SLICE)
                || log.head() - position >= ENOUGH_GATHERED;
        tellConvoy();
        handedOver = true;
        lastReadNanos = System.nanoTime();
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
