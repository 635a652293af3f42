package dev.bursar.core.command.writer;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.UndoLog;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Authority;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.party.api.PartyId;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** The command side, running on a migrated store. */
@Component
public final class CommandSide implements AutoCloseable {
    /**
     * How much the writer keeps in memory.
     *
     * @param commitsUntilAlone how many it must make in a row, after another node's, to count as the only writer
     */
    public record Caches(long indexBytes, int aggregates, int commitsUntilAlone) {
        public static final Caches USUAL = new Caches(32 << 20, 10_000, 1_000);
    }

    /** An import counts for no more than the largest batch, or it would need the whole queue to itself. */
    private static final int MOST_QUEUE_PLACES = 10_000;

    private final RequestRunner runner;
    private final Rehearsals rehearsals;
    private final Authority authority;
    private final BusinessClock clock;
    private final Writer writer;

    /** Returns once the indexes are in step with the log. The indexers are asked for so that all have declared theirs. */
    CommandSide(
            GroupCommit groups,
            Committer committer,
            RequestRunner runner,
            Rehearsals rehearsals,
            Authority authority,
            BusinessClock clock,
            IndexRebuild rebuild,
            List<Indexer> unusedIndexers,
            Caches caches,
            MeterRegistry meters) {
        this.runner = runner;
        this.rehearsals = rehearsals;
        this.authority = authority;
        this.clock = clock;
        writer = new Writer(groups, committer, Workspace.caching(caches.indexBytes(), caches.aggregates()), meters);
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
                request.credential().party(),
                Math.min(request.steps().size(), MOST_QUEUE_PLACES),
                request.review() == null,
                () -> runner.lookAhead(request),
                () -> runner.run(request),
                new CompletableFuture<>()));
    }

    /** The reply that a dry run would get. The writer takes no part. */
    public Reply rehearse(Request dryRun) {
        return rehearse(List.of(dryRun)).get(0);
    }

    /** The same for several, each by itself, on one snapshot. */
    public List<Reply> rehearse(List<Request> dryRuns) {
        return rehearsals.run(() -> {
            dryRuns.forEach(runner::lookAhead);
            return dryRuns.stream().map(runner::run).toList();
        });
    }

    /** Why the caller may not send this kind of command to the target, if it may not. No rule runs, and the writer takes no part. */
    public Optional<Refusal> objectionTo(Caller caller, Class<? extends Command> command, Target target) {
        return rehearsals.run(() -> {
            try {
                authority.requireMay(caller, command, target);
                return Optional.empty();
            } catch (Refusal refusal) {
                return Optional.of(refusal);
            }
        });
    }

    /** Runs the installation's own work as the writer, in a commit like any other. */
    public <T> T asWriter(Supplier<T> work) {
        return writer.await(Job.of(() -> attempt(work))).get();
    }

    /** A failure of the work's own is undone and thrown to its caller, and spares the rest of the group. */
    private <T> Supplier<T> attempt(Supplier<T> work) {
        UndoLog undo = Workspace.current().undo();
        int mark = undo.mark();
        try {
            StagedEvents.current().actAs(Caller.of(PartyId.SYSTEM), clock.now());
            T result = work.get();
            StagedEvents.current().seal();
            return () -> result;
        } catch (RuntimeException e) {
            Faults.requireConfined(e);
            undo.undoTo(mark);
            return () -> {
                throw e;
            };
        }
    }

    /** Why commands are not being accepted, if they are not. */
    public Optional<String> trouble() {
        return writer.trouble();
    }

    @Override
    public void close() {
        writer.close();
    }
}
