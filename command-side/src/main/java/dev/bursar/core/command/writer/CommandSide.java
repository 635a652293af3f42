package dev.bursar.core.command.writer;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.LogReader;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.command.store.SqlRowStore;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.RebuildRequests;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.operations.command.Rebuilds;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Authenticator;
import dev.bursar.webhook.api.Destinations;
import dev.bursar.webhook.command.Webhooks;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.springframework.dao.DataAccessException;

/** The command side, running on a migrated store. */
public final class CommandSide implements AutoCloseable {
    /** How much the writer keeps in memory. */
    public record Caches(long indexBytes, int aggregates) {
        public static final Caches USUAL = new Caches(32 << 20, 10_000);
    }

    /** An import counts for no more than the largest batch, or it would need the whole queue to itself. */
    private static final int MOST_QUEUE_PLACES = 10_000;

    private final Assembly state;
    private final RequestRunner runner;
    private final EventLog log;
    private final Authenticator authenticator;
    private final RebuildRequests rebuildRequests;
    private final Supplier<Webhooks> webhooks;
    private final String nodeId;
    private final Writer writer;

    public CommandSide(Database database, Clock wall, Caches caches, Destinations destinations, MeterRegistry meters) {
        // A crash may have left a commit that was written but never synced.
        database.sync();
        SqlLog sqlLog = new SqlLog(database);
        nodeId = sqlLog.nodeId();
        SqlRowStore rows = new SqlRowStore(database);
        DurableHead head = new DurableHead(database, sqlLog);
        log = new LogReader(sqlLog, head);
        state = Products.assemble(
                SimpleCommandBus.builder().build(),
                Indexes.cached(rows, caches.indexBytes()),
                sqlLog,
                wall,
                caches.aggregates(),
                destinations);
        runner = new RequestRunner(state);
        authenticator = new Authenticator(rows, head, wall);
        rebuildRequests = () -> new Rebuilds(Indexes.glance(rows)).counts();
        webhooks = () -> new Webhooks(Indexes.glance(rows));
        IndexRebuild rebuild = new IndexRebuild(state, rows, log);
        Gauge.builder("bursar.log.position", () -> head.known().position())
                .description("The last event on disk")
                .register(meters);

        writer = new Writer(new GroupCommit(database, sqlLog, head, state, meters), meters);
        try {
            boolean whole = false;
            while (!whole) {
                whole = writer.await(Job.of(rebuild::step));
            }
        } catch (RuntimeException e) {
            writer.close();
            throw e;
        }
    }

    /** Returns once the request is judged and all that the answer rests on is durable. */
    public Reply submit(Request request) {
        return writer.await(new Job<>(
                Math.min(request.steps().size(), MOST_QUEUE_PLACES),
                () -> runner.lookAhead(request),
                () -> runner.run(request),
                new CompletableFuture<>()));
    }

    /** Runs the installation's own work as the writer, in a commit like any other. */
    public <T> T asWriter(Function<Assembly, T> work) {
        return writer.await(Job.of(() -> attempt(work))).get();
    }

    /** A failure of the work's own is undone and thrown to its caller, and spares the rest of the group. */
    private <T> Supplier<T> attempt(Function<Assembly, T> work) {
        int mark = state.indexes().undo().mark();
        try {
            state.journal()
                    .actAs(
                            Caller.of(PartyId.SYSTEM),
                            state.get(BusinessClock.class).now());
            T result = work.apply(state);
            state.journal().seal();
            return () -> result;
        } catch (DataAccessException e) {
            throw e;
        } catch (RuntimeException e) {
            state.indexes().undo().undoTo(mark);
            return () -> {
                throw e;
            };
        }
    }

    public RebuildRequests rebuildRequests() {
        return rebuildRequests;
    }

    /** A short-lived look at the webhooks as committed, for any thread. */
    public Webhooks webhooks() {
        return webhooks.get();
    }

    /** What this node's commits are announced with. */
    public String nodeId() {
        return nodeId;
    }

    public EventLog log() {
        return log;
    }

    public Authenticator authenticator() {
        return authenticator;
    }

    public boolean acceptsCommands() {
        return writer.isHealthy();
    }

    @Override
    public void close() {
        writer.close();
    }
}
