package dev.bursar.core.query.projection;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Peers;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Rows;
import java.util.Set;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventhandling.async.SequentialPolicy;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** Keeps one read model in step with the log. */
public final class Projector {

    private static final Logger LOG = LoggerFactory.getLogger(Projector.class);
    private static final int LONGEST_ERROR = 500;

    private final String name;
    private final EventLog log;

    private final Rows rows;
    private final ProjectionProgress progress = new ProjectionProgress();
    private final PositionTracker tracker;
    private final Processors processors;
    private final ReadModel model;

    // Axon hands over the projections when it starts.
    private volatile Set<String> types = Set.of();
    private volatile @Nullable TrackingEventProcessor processor;
    private volatile @Nullable SliceStream stream;
    private volatile long rebuildsAsked;

    /** The log's rewinds when the model was last found to follow its history. Each slice keeps it so. */
    private volatile int soundAt = -1;

    public Projector(ReadModel model, EventLog log, Processors processors) {
        this.name = model.name();
        this.log = log;

        this.model = model;
        this.processors = processors;
        this.rows = processors.rows();
        this.tracker = new PositionTracker(model, log, rows, processors.jdbc(), progress);
    }

    /** Builds the processor that runs these projections. Starting and stopping it is up to Axon. */
    public TrackingEventProcessor processorFor(EventHandlerInvoker projections) {
        EventHandlerInvoker tracking = SimpleEventHandlerInvoker.builder()
                .eventHandlers(tracker)
                .sequencingPolicy(new SequentialPolicy())
                .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                .build();
        types = processors.typesHandledBy(projections);
        TrackingEventProcessor built = processors.build(
                name,
                new SliceInvoker(projections, tracking, processors::forProjections),
                this::openStream,
                this::noteFailure);
        processor = built;
        return built;
    }

    public String name() {
        return name;
    }

    /** The read model is up to date once it has reached this position, however far the log goes on. */
    public long lastRelevantPosition() {
        return Math.max(log.lastOf(types), model.lastLineNeeded(log.head()));
    }

    /** Whether the model is being filled anew, or must be because it holds events that the log does not. */
    public boolean isRebuilding(ProjectionRow row) {
        return row.isRebuilding() || isAstray(row);
    }

    private boolean isAstray(ProjectionRow row) {
        int rewinds = log.rewinds();
        if (soundAt != rewinds && (row.position() == 0 || log.holds(row.mark()))) {
            soundAt = rewinds;
            progress.forget();
        }
        return soundAt != rewinds;
    }

    /** Passes on how often a rebuild has been asked for, and says where the model stands. */
    public ProjectionStatus review(ProjectionRow row, long rebuildsAsked) {
        this.rebuildsAsked = rebuildsAsked;
        resumeIfPaused();
        long head = Math.max(log.head(), row.position());
        long position = !isRebuilding(row) && row.position() >= lastRelevantPosition() ? head : row.position();
        ProjectionStatus.ProjectionState running = isRebuilding(row) || row.rebuilds() < rebuildsAsked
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
        if (progress.want(position) && processor().activeProcessorThreads() == 0) {
            peers.want(name, position);
        }
        progress.awaitBriefly(position, again);
    }

    private TrackingEventProcessor processor() {
        return requireNonNull(processor, "Axon has not started");
    }

    /** An Error outside the handlers and the stream pauses Axon's processor. It cannot start until its worker has left. */
    private synchronized void resumeIfPaused() {
        if (processor().isError() && processor().activeProcessorThreads() == 0) {
            processor().start();
        }
    }

    private BlockingStream<TrackedEventMessage<?>> openStream(@Nullable TrackingToken token) {
        rows.forget(model.tables());
        ProjectionRow row = tracker.resume();
        boolean astray = row.position() > 0 && !log.holds(row.mark());
        if (astray) {
            soundAt = -1;
            LOG.error("The read model {} holds events that the log does not, and will be rebuilt.", name);
        }
        stream = new SliceStream(
                log,
                types,
                processors.convoy(),
                this::lastRelevantPosition,
                model.tables(),
                progress,
                row,
                astray,
                () -> rebuildsAsked);
        return new WatchedStream<>(stream, tracker::requireNothingLost, this::noteFailure);
    }

    /** Called outside the batch's transaction, which has been rolled back. */
    private void noteFailure(Throwable failure) {
        SliceStream failed = stream;
        if (failed != null && !(NestedExceptionUtils.getMostSpecificCause(failure) instanceof LogWentBack)) {
            String cause = Binder.printable(
                    NestedExceptionUtils.getMostSpecificCause(failure).toString(), LONGEST_ERROR);
            tracker.noteFailure(failed.sliceStart(), "After position " + failed.sliceStart() + ": " + cause);
        }
    }
}
