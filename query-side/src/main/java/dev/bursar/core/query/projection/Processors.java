package dev.bursar.core.query.projection;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.query.table.Rows;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.axonframework.common.ProcessRetriesExhaustedException;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.UnableToClaimTokenException;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.lifecycle.Phase;
import org.axonframework.messaging.StreamableMessageSource;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Builds Axon's streaming processors, with the settings that keep them from skipping an event or lingering. */
@Component
public final class Processors {
    public static final Duration CLAIM_TIMEOUT = Duration.ofSeconds(4);
    private static final long LONGEST_RETRY_MILLIS = 2_000;
    public static final int LONGEST_STOP_SECONDS = 20;

    private final DataSource dataSource;
    private final Rows rows;
    private final EventCatalog events;
    private final PersonalFields personal;
    private final TokenStore tokens;
    private final TransactionManager transactions;
    private final Convoy convoy = new Convoy();

    public Processors(
            DataSource dataSource,
            Rows rows,
            EventCatalog events,
            PersonalFields personal,
            TokenStore tokens,
            TransactionManager transactions) {
        this.dataSource = dataSource;
        this.rows = rows;
        this.events = events;
        this.personal = personal;
        this.tokens = tokens;
        this.transactions = transactions;
    }

    public static TokenStore claims(DataSource dataSource, Dialect dialect) {
        return JdbcTokenStore.builder()
                .connectionProvider(new SpringDataSourceConnectionProvider(dataSource))
                .serializer(Jackson3Serializer.builder().build())
                .claimTimeout(CLAIM_TIMEOUT)
                // An H2 file has one node, which after a crash need not wait for its own claims to lapse.
                .nodeId(dialect == Dialect.H2 ? "local" : UUID.randomUUID().toString())
                .build();
    }

    /** On a thread of its own, since Axon blocks until the processor's look for a claim has ended. */
    public static CompletableFuture<Void> stop(TrackingEventProcessor processor) {
        return CompletableFuture.runAsync(
                () -> awaitStop(processor), work -> new Thread(work, "bursar-stop-" + processor.getName()).start());
    }

    private static void awaitStop(TrackingEventProcessor processor) {
        for (int second = 0; second < LONGEST_STOP_SECONDS; second++) {
            try {
                processor.shutDown();
                return;
            } catch (ProcessRetriesExhaustedException stillClaiming) {
                // Axon gives up after a second, which a store that is busy or down easily takes.
            }
        }
    }

    Rows rows() {
        return rows;
    }

    Convoy convoy() {
        return convoy;
    }

    /** What projections see of an event: each personal value is a reference to it. */
    Event forProjections(LoggedEvent event) {
        return personal.replace(
                event.data(), (field, text) -> new PersonalValues.Reference(event.position(), field, text).written());
    }

    Set<String> typesHandledBy(EventHandlerInvoker projections) {
        return events.byName().entrySet().stream()
                .filter(type -> projections.canHandleType(type.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    JdbcTemplate jdbc() {
        return new JdbcTemplate(dataSource);
    }

    TrackingEventProcessor build(
            String name,
            EventHandlerInvoker handlers,
            StreamableMessageSource<TrackedEventMessage<?>> source,
            Consumer<Throwable> onFailure) {
        TrackingEventProcessor.Builder builder = TrackingEventProcessor.builder()
                .name(name)
                .eventHandlerInvoker(handlers)
                .messageSource(source)
                .tokenStore(tokens)
                .storingTokensAfterProcessing()
                .transactionManager(transactions)
                .errorHandler(context -> {
                    // Axon tries again after an exception, but pauses for good on an Error.
                    Exception failure =
                            context.error() instanceof Exception e ? e : new IllegalStateException(context.error());
                    // A model that has passed to another node has not failed.
                    if (!(failure instanceof UnableToClaimTokenException)) {
                        onFailure.accept(failure);
                    }
                    throw failure;
                })
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andInitialTrackingToken(StreamableMessageSource::createTailToken)
                        // After this Axon interrupts the thread, which would close an H2 file.
                        .andWorkerTerminationTimeout(LONGEST_STOP_SECONDS, TimeUnit.SECONDS)
                        .andTokenClaimInterval(500, TimeUnit.MILLISECONDS));
        return new TrackingEventProcessor(builder) {
            @Override
            public void registerLifecycleHandlers(LifecycleRegistry lifecycle) {
                lifecycle.onStart(Phase.INBOUND_EVENT_CONNECTORS, this::start);
                lifecycle.onShutdown(Phase.INBOUND_EVENT_CONNECTORS, () -> stop(this));
            }

            // Axon backs off to a minute, which would keep queries down long after the store is back.
            @Override
            protected void doSleepFor(long millis, AtomicBoolean interrupted) {
                super.doSleepFor(Math.min(millis, LONGEST_RETRY_MILLIS), interrupted);
            }
        };
    }
}
