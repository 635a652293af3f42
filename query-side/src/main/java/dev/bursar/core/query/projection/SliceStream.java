package dev.bursar.core.query.projection;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.MetaDataByType;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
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
    private static final int LARGEST_SLICE_EVENTS = 4_096;

    private final EventLog log;
    private final Set<String> types;
    private final Function<LoggedEvent, Event> payload;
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

    /** Starts small, so that a projection that fails and reopens its stream closes in on the event at fault. */
    private int wantedEvents = 1;

    SliceStream(
            EventLog log,
            Set<String> types,
            Function<LoggedEvent, Event> payload,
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
        this.payload = payload;
        this.lastRelevant = lastRelevant;
        this.tables = tables;
        this.progress = progress;
        this.rebuildsAsked = rebuildsAsked;
        this.position = start.position();
        this.rebuilds = start.rebuilds();
        if (position == 0 && start.clearings() > 0) {
            uncleared.addAll(tables);
        }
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
            awaitRelevantEvent(System.nanoTime() + unit.toNanos(timeout));
            // Even with nothing of its own in it, a slice now and then keeps the token near the head.
            if (log.head() > position) {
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
            progress.gather(position, lastReadNanos, () -> log.head() - position >= LARGEST_SLICE_EVENTS);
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
    }

    private void add(Object message, TrackingToken token) {
        slice.add(new GenericTrackedEventMessage<>(token, new GenericEventMessage<>(message)));
    }

    private void readSlice() {
        sliceStart = position;
        // A model that handles no event only needs to be told how far to read the lines.
        EventLog.Slice read = types.isEmpty()
                ? new EventLog.Slice(List.of(), Math.min(log.head(), position + LARGEST_SLICE_EVENTS))
                : log.read(position, types, wantedEvents);
        Mark head = log.mark();
        requireSameHistory();
        TrackingToken token = new GlobalSequenceTrackingToken(read.end());

        for (LoggedEvent event : read.events()) {
            slice.add(new GenericTrackedEventMessage<>(
                    token,
                    new GenericEventMessage<>(payload.apply(event), MetaDataByType.with(Stamp.class, event.stamp()))));
        }
        add(new Checkpoint(position, read.end(), head), token);
        position = read.end();
        catchingUp = read.events().size() >= wantedEvents || log.head() - position >= LARGEST_SLICE_EVENTS;
        wantedEvents = Math.min(LARGEST_SLICE_EVENTS, wantedEvents * 4);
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
    }
}
