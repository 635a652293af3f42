package dev.bursar.core.query.projection;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Peers;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.MetaDataByType;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Rows;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventhandling.async.SequentialPolicy;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** Keeps one read model in step with the log. */
public final class Projector {
    /**
     * How long a rebuild waits between taking a model back and emptying its tables. Emptying does not respect snapshots,
     * so a query that has run this long looks whether it was overtaken.
     */
    public static final Duration CLEARING_DELAY = Duration.ofMillis(300);

    private static final int LONGEST_ERROR = 500;

    private final String name;
    private final EventLog log;

    private final Rows rows;
    private final ProjectionProgress progress = new ProjectionProgress();
    private final PositionTracker tracker;
    private final Set<String> types;
    private final TrackingEventProcessor processor;
    private volatile @Nullable SliceStream stream;
    private volatile long rebuildsAsked;

    public Projector(ReadModel model, EventLog log, Processors processors) {
        this.name = model.name();
        this.log = log;

        this.rows = processors.rows();
        this.tracker = new PositionTracker(model, rows, processors.jdbc(), progress);
        EventHandlerInvoker handlers = SimpleEventHandlerInvoker.builder()
                .eventHandlers(Stream.concat(model.projections().apply(rows).stream(), Stream.of(tracker))
                        .toList())
                .parameterResolverFactory(MetaDataByType.resolving(Stamp.class))
                .sequencingPolicy(new SequentialPolicy())
                .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                .build();
        this.types = EventCatalog.byName().entrySet().stream()
                .filter(type -> handlers.canHandleType(type.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
        this.processor = processors.build(name, handlers, this::openStream, this::noteFailure);
    }

    public String name() {
        return name;
    }

    /** The read model is up to date once it has reached this position, however far the log goes on. */
    public long lastRelevantPosition() {
        return log.lastOf(types);
    }

    /** Passes on how often a rebuild has been asked for, and says where the model stands. */
    public ProjectionStatus review(ProjectionRow row, long rebuildsAsked) {
        this.rebuildsAsked = rebuildsAsked;
        resumeIfPaused();
        long head = Math.max(log.head(), row.position());
        long position = !row.isRebuilding() && row.position() >= lastRelevantPosition() ? head : row.position();
        ProjectionStatus.ProjectionState running = row.isRebuilding() || row.rebuilds() < rebuildsAsked
                ? ProjectionStatus.ProjectionState.Rebuilding
                : ProjectionStatus.ProjectionState.Live;
        return new ProjectionStatus(
                name,
                position,
                head - position,
                row.error() == null ? running : ProjectionStatus.ProjectionState.Failed,
                row.error());
    }

    public void hurry(long position) {
        progress.want(position);
    }

    public void awaitBriefly(long position, boolean again, Peers peers) throws InterruptedException {
        if (progress.want(position) && processor.activeProcessorThreads() == 0) {
            peers.want(name, position);
        }
        progress.awaitBriefly(position, again);
    }

    public void start() {
        processor.start();
    }

    public CompletableFuture<Void> stop() {
        return Processors.stop(processor);
    }

    /** An Error outside the handlers and the stream pauses Axon's processor. It cannot start until its worker has left. */
    private synchronized void resumeIfPaused() {
        if (processor.isError() && processor.activeProcessorThreads() == 0) {
            processor.start();
        }
    }

    private BlockingStream<TrackedEventMessage<?>> openStream(@Nullable TrackingToken token) {
        rows.forget();
        ProjectionRow row = tracker.resume();
        stream = new SliceStream(log, types, progress, row, () -> rebuildsAsked);
        return new WatchedStream<>(stream, tracker::requireNothingLost, this::noteFailure);
    }

    /** Called outside the batch's transaction, which has been rolled back. */
    private void noteFailure(Throwable failure) {
        SliceStream failed = stream;
        if (failed != null) {
            String cause = Binder.printable(
                    NestedExceptionUtils.getMostSpecificCause(failure).toString(), LONGEST_ERROR);
            tracker.noteFailure(failed.sliceStart(), "After position " + failed.sliceStart() + ": " + cause);
        }
    }
}
