package dev.bursar.core.query.projection;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.ProjectionStatus.ProjectionState;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.ListLog;
import dev.bursar.core.query.MemoryStore;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Rows;
import dev.bursar.party.api.PartyEvent;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.tokenstore.UnableToClaimTokenException;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** The corners in which Axon's processor would stop for good, stay silent or cut a write short. */
class ProjectorTest {
    record Trial(Runnable work) {
        @EventHandler
        void on(PartyEvent.PartyRegistered event) {
            work.run();
        }
    }

    private static final ReadModel MODEL = new ReadModel("trial", 1, List.of()) {};

    private final MemoryStore database = new MemoryStore();
    private final ListLog events = new ListLog();
    private Projector projector;
    private TrackingEventProcessor processor;

    @BeforeEach
    void registerAda() {
        events.append(ADA.source(), NOW, Caller.of(ADA), new PartyEvent.PartyRegistered(ADA, null, null));
        database.create(MODEL);
    }

    @AfterEach
    void close() {
        Processors.stop(processor).join();
        database.close();
    }

    @Test
    void anErrorInAHandlerIsShownAndTriedAgain() {
        AtomicBoolean broken = new AtomicBoolean(true);
        start(events, () -> {
            if (broken.get()) {
                throw new StackOverflowError("planted");
            }
        });

        await().until(() -> status().status() == ProjectionState.Failed);
        assertThat(status().error()).contains("StackOverflowError: planted");

        broken.set(false);
        awaitLive();
    }

    @Test
    void aLogThatCannotBeReadIsShownAndTriedAgain() {
        AtomicBoolean broken = new AtomicBoolean(true);
        start(
                logThat(() -> {
                    if (broken.get()) {
                        throw new OutOfMemoryError("planted");
                    }
                }),
                () -> {});

        await().until(() -> status().status() == ProjectionState.Failed);
        assertThat(status().error()).contains("After position 0", "planted");

        broken.set(false);
        awaitLive();
    }

    @Test
    void losingTheModelToAnotherNodeIsNoFailure() {
        AtomicInteger tries = new AtomicInteger();
        start(events, () -> {
            tries.incrementAndGet();
            throw new UnableToClaimTokenException("planted");
        });

        await().until(() -> tries.get() > 1);

        assertThat(status().error()).isNull();
    }

    @Test
    void stoppingWaitsForASlowBatchAndDoesNotInterruptIt() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        start(events, () -> {
            begun.countDown();
            try {
                // Longer than the 5 s that Axon waits by default.
                Thread.sleep(5_500);
                interrupted.complete(false);
            } catch (InterruptedException e) {
                interrupted.complete(true);
            }
        });
        begun.await();

        Processors.stop(processor).join();

        assertThat(interrupted).isCompletedWithValue(false);
    }

    @Test
    void stoppingWaitsForAClaimThatTheStoreHoldsUp() throws Exception {
        Semaphore store = new Semaphore(0);
        DataSource slow = new DelegatingDataSource(database) {
            @Override
            public Connection getConnection() throws SQLException {
                store.acquireUninterruptibly();
                return super.getConnection();
            }
        };
        start(slow, events, () -> {});
        try {
            await().until(store::hasQueuedThreads);

            CompletableFuture<Void> stopped = Processors.stop(processor);

            await().during(Duration.ofMillis(1_300)).until(() -> !stopped.isDone());
            store.release(100);
            assertThat(stopped).succeedsWithin(Duration.ofSeconds(10));
        } finally {
            store.release(100);
        }
    }

    @Test
    void aLongLogIsHandledOnceInSlicesThatEndWithCommits() {
        Event[] commit = new Event[7];
        Arrays.fill(commit, new PartyEvent.PartyRegistered(ADA, null, null));
        for (int commits = 0; commits < 700; commits++) {
            events.append(ADA.source(), NOW, Caller.of(ADA), commit);
        }
        AtomicInteger handled = new AtomicInteger();
        Set<Long> stored = ConcurrentHashMap.newKeySet();
        DataSource outside = new DelegatingDataSource(database);
        start(
                logThat(() -> stored.add(ProjectionRow.readAll(new JdbcTemplate(outside))
                        .get("trial")
                        .position())),
                handled::incrementAndGet);

        awaitLive();

        assertThat(handled).hasValue(4_901);
        assertThat(stored).hasSizeGreaterThan(3).allMatch(position -> position == 0 || position % commit.length == 1);
    }

    private void start(EventLog log, Runnable work) {
        start(database, log, work);
    }

    private void start(DataSource store, EventLog log, Runnable work) {

        projector = new Projector(
                MODEL,
                log,
                new Processors(
                        store,
                        new Rows(store, Dialect.H2),
                        new EventCatalog(List.of(new Product("trial", CommonError.values(), PartyEvent.class) {})),
                        new PersonalFields(new CommandCatalog(List.of())),
                        Processors.claims(store, Dialect.H2),
                        new SpringTransactionManager(new JdbcTransactionManager(store))));
        processor = projector.processorFor(SimpleEventHandlerInvoker.builder()
                .eventHandlers(new Trial(work))
                .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                .build());
        processor.start();
    }

    private EventLog logThat(Runnable beforeEachRead) {
        return (EventLog) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {EventLog.class}, (log, method, arguments) -> {
                    if (method.getName().equals("read")) {
                        beforeEachRead.run();
                    }
                    return method.invoke(events, arguments);
                });
    }

    private ProjectionStatus status() {
        return projector.review(
                ProjectionRow.readAll(new JdbcTemplate(database)).get("trial"), 0);
    }

    private void awaitLive() {
        await().until(() -> status().status() == ProjectionState.Live && status().lag() == 0);
    }
}
