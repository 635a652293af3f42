package dev.bursar.core.query.projection;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.MetaDataByType;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Rows;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventhandling.async.SequentialPolicy;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Keeps one read model in step with the log. */
public final class Projector {
    private final String name;
    private final EventLog log;
    private final Rows rows;
    private final JdbcTemplate jdbc;
    private final Progress progress = new Progress();
    private final Set<String> types;
    private final TrackingEventProcessor processor;

    public Projector(ReadModel model, EventLog log, Processors processors) {
        this.name = model.name();
        this.log = log;
        this.rows = processors.rows();
        this.jdbc = processors.jdbc();
        EventHandlerInvoker handlers = SimpleEventHandlerInvoker.builder()
                .eventHandlers(Stream.concat(model.projections().apply(rows).stream(), Stream.of(new BatchEnd()))
                        .toList())
                .parameterResolverFactory(MetaDataByType.resolving(Stamp.class))
                .sequencingPolicy(new SequentialPolicy())
                .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                .build();
        this.types = EventCatalog.byName().entrySet().stream()
                .filter(type -> handlers.canHandleType(type.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
        this.processor = processors.build(name, handlers, this::openStream);
    }

    public String name() {
        return name;
    }

    /** The read model is up to date once it has reached this position, however far the log goes on. */
    public long lastRelevantPosition() {
        return log.lastOf(types);
    }

    public void awaitBriefly(long position, boolean again) throws InterruptedException {
        progress.awaitBriefly(position, again);
    }

    public void start() {
        processor.start();
    }

    public CompletableFuture<Void> stop() {
        return processor.shutdownAsync();
    }

    private BlockingStream<TrackedEventMessage<?>> openStream(@Nullable TrackingToken token) {
        rows.forget();
        return new SliceStream(
                log, types, progress, token == null ? 0 : token.position().orElseThrow());
    }

    private final class BatchEnd {
        @EventHandler
        @SuppressWarnings("UnusedMethod") // Axon calls it.
        void on(Checkpoint checkpoint, UnitOfWork<?> batch) {
            rows.flush();
            int moved = jdbc.update(
                    "UPDATE projection SET position = ? WHERE name = ? AND position = ?",
                    checkpoint.to(),
                    name,
                    checkpoint.from());
            if (moved == 0) {
                // The store has lost a batch, or another node has run one. Failing makes Axon read its token again.
                throw new IllegalStateException(
                        "The read model " + name + " is no longer at position " + checkpoint.from());
            }
            batch.afterCommit(committed -> progress.reached(checkpoint.to()));
        }
    }
}
