package dev.bursar.core.query;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.ReadModelBehind;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Peers;
import dev.bursar.core.log.Reader;
import dev.bursar.core.log.RebuildRequests;
import dev.bursar.core.query.projection.Processors;
import dev.bursar.core.query.projection.ProjectionRow;
import dev.bursar.core.query.projection.Projector;
import dev.bursar.core.query.table.CustomerRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.EventProcessor;
import org.axonframework.queryhandling.QueryBus;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The query side, running on a migrated store. */
@Component
public final class QuerySide {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    /** A query may hold two connections. This keeps the pool from running dry under the writer and the projections. */
    private static final int CONCURRENT_QUERIES = 6;

    /** An answer, and the position up to which it reflects the log. */
    public record Answer(Object body, long position) {}

    private final DataSource dataSource;
    private final Dialect dialect;
    private final EventLog log;
    private final Peers peers;
    private final RebuildRequests rebuildRequests;
    private final QueryCatalog routes;
    private final PersonalAnswers personal;
    private final QueryDispatcher dispatcher;
    private final List<Projector> projectors = new ArrayList<>();
    private final Map<Class<?>, Projector> owners = new HashMap<>();
    private final Semaphore running = new Semaphore(CONCURRENT_QUERIES, true);

    @SuppressWarnings("ThreadLocalUsage") // A turn is of this store alone, and is always removed.
    private final ThreadLocal<Turn> shared = new ThreadLocal<>();

    QuerySide(
            DataSource dataSource,
            Dialect dialect,
            EventLog log,
            RebuildRequests rebuildRequests,
            Peers peers,
            QueryBus bus,
            QueryCatalog routes,
            ReadModels models,
            Processors processors,
            PersonalAnswers personal) {
        this.personal = personal;
        this.peers = peers;
        this.rebuildRequests = rebuildRequests;
        this.dataSource = dataSource;
        this.dialect = dialect;
        this.log = log;
        this.routes = routes;
        this.dispatcher = new QueryDispatcher(bus);
        for (ReadModel model : models.all()) {
            Projector projector = new Projector(model, log, processors);
            projectors.add(projector);
            model.tables().forEach(table -> owners.put(table, projector));
        }
    }

    /** The processor for the projections of one processing group, which must be named after a read model. */
    public EventProcessor processorOf(String group, EventHandlerInvoker projections) {
        return projectors.stream()
                .filter(projector -> projector.name().equals(group))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No read model is named " + group))
                .processorFor(projections);
    }

    public QueryCatalog routes() {
        return routes;
    }

    /** The body that a GET of this path answers. */
    public Object ask(String path, Map<String, String> parameters, Reader reader) {
        return ask(QueryRequest.read(routes.match(path), new Parameters(parameters)), reader)
                .body();
    }

    /** Answers as of at least the head that this node knows, which authenticating the reader has just refreshed. */
    public Answer ask(QueryRequest request, Reader reader) {
        Get get = request.query().getClass().getAnnotation(Get.class);
        if (get != null) {
            reader.requireAmong(get.readers());
        }
        // Who an agent's customers are is a right, and so is never read stale.
        boolean eventual = request.eventual() && !reader.readsForCustomers();
        long head = log.head();
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try {
            for (Projector awaited = null; ; ) {
                try {
                    return answer(request, reader, head, eventual);
                } catch (Views.Behind behind) {
                    require(
                            !eventual && System.nanoTime() - deadline < 0,
                            ReadModelBehind,
                            "The read model %s has not reached position %d. Try again shortly.",
                            behind.projector.name(),
                            behind.needed);
                    behind.projector.awaitBriefly(behind.needed, behind.projector.equals(awaited), peers);
                    awaited = behind.projector;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }

    /** Lets the queries that this thread asks meanwhile share a snapshot, which spares each of them two trips to the store. */
    public <T> T together(Supplier<T> questions) {
        if (shared.get() != null) {
            return questions.get();
        }
        Turn turn = new Turn(log.head());
        shared.set(turn);
        try {
            return questions.get();
        } finally {
            shared.remove();
            turn.endForAll();
        }
    }

    /** Where each read model stands. Asking also hands the projectors any new request to rebuild. */
    public List<ProjectionStatus> projections() {
        Map<String, Long> asked = rebuildRequests.counts();
        Map<String, ProjectionRow> rows = ProjectionRow.readAll(new JdbcTemplate(dataSource));
        return projectors.stream()
                .map(projector -> projector.review(
                        requireNonNull(rows.get(projector.name())), asked.getOrDefault(projector.name(), 0L)))
                .toList();
    }

    /** A query on another node waits for this read model. */
    public void hurry(String readModel, long position) {
        projectors.stream()
                .filter(projector -> projector.name().equals(readModel))
                .forEach(projector -> projector.hurry(position));
    }

    private Answer answer(QueryRequest request, Reader reader, long head, boolean eventual)
            throws InterruptedException {
        Turn common = shared.get();
        if (common != null) {
            try {
                return common.answer(request, reader, eventual);
            } catch (Refusal refusal) {
                throw refusal;
            } catch (RuntimeException behindOrBroken) {
                common.endForAll();
                throw behindOrBroken;
            }
        }
        Turn own = new Turn(head);
        try {
            return own.answer(request, reader, eventual);
        } finally {
            own.end();
        }
    }

    /** One of the places for a running query, with its snapshot. It takes both when it is first asked. */
    private final class Turn {
        private final long head;
        private @Nullable Views views;

        Turn(long head) {
            this.head = head;
        }

        Answer answer(QueryRequest request, Reader reader, boolean eventual) throws InterruptedException {
            if (views == null) {
                require(
                        running.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS),
                        Overloaded,
                        "Too many queries are waiting. Try again shortly.");
                views = new Views(dataSource, dialect, owners, head);
            }
            views.begin(eventual);
            Object body = dispatcher.run(request.query(), withCustomers(reader, head, views), request.paging(), views);
            return new Answer(request.query() instanceof Query<?> ? personal.open(body) : body, views.position());
        }

        void end() {
            if (views != null) {
                try (Views ending = views) {
                    ending.requireNotOvertaken();
                } finally {
                    views = null;
                    running.release();
                }
            }
        }

        /** Answers that have been given cannot be asked again, so a rebuild under them refuses them all. */
        void endForAll() {
            try {
                end();
            } catch (Views.Behind behind) {
                throw new Refusal(
                        ReadModelBehind,
                        "The read model %s is being rebuilt. Try again shortly.",
                        behind.projector.name());
            }
        }
    }

    private static Reader withCustomers(Reader reader, long head, Views views) {
        if (!reader.readsForCustomers()) {
            return reader;
        }
        views.await(CustomerRow.class, head);
        return reader.readingFor(party -> {
            CustomerRow row = views.find(CustomerRow.class, party);
            return row != null && row.customerAgent().equals(reader.agent());
        });
    }
}
