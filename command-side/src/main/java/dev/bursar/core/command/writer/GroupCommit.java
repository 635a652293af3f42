package dev.bursar.core.command.writer;

import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.GroupConnection;
import dev.bursar.core.command.writer.Committer.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.stereotype.Component;

/**
 * Takes groups from the writer to the store.
 *
 * <p>A node that writes alone runs each group <em>ahead</em>: without the log's lock, while another thread commits the
 * group before. Such a group is stored only if the log still ends where it assumed. If not, or if anything goes wrong
 * on the way, the caches are dropped and its jobs run again under the lock. Nobody is answered in between.
 */
@Component
final class GroupCommit implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(GroupCommit.class);

    private record InFlight(List<Job<?>> jobs, CompletableFuture<Ending> ending) {}

    private final Database database;
    private final GroupRunner runner;
    private final Committer committer;
    private final WriterCaches caches;
    private final ExecutorService commits =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "bursar-committer"));

    private @Nullable InFlight inFlight;
    private boolean mustLock = true;

    GroupCommit(Database database, GroupRunner runner, Committer committer, WriterCaches caches) {
        this.database = database;
        this.runner = runner;
        this.committer = committer;
        this.caches = caches;
    }

    /** Takes the jobs that it has seen to off the list, and puts back at its start those that must run again. */
    void commit(List<Job<?>> jobs, FairQueue queue) {
        if (!mustLock
                && committer.last().filter(caches::isAloneAt).isPresent()
                && jobs.stream().allMatch(Job::repeatable)) {
            commitAhead(jobs);
        } else {
            settle(jobs);
            commitUnderLock(jobs, queue);
        }
    }

    /** For when no job is waiting, since those of the last commit may have to run again. */
    void settleIfEnded(List<Job<?>> jobs) {
        if (inFlight != null && inFlight.ending().isDone()) {
            settle(jobs);
        }
    }

    /** Waits for the commit that is under way. Unless it was stored, all that was staged since is void. */
    private boolean settle(List<Job<?>> jobs) {
        InFlight last = inFlight;
        inFlight = null;
        Workspace.current().catchUpWithStore();
        Ending ending = last == null ? Ending.STORED : last.ending().join();
        if (last != null && ending == Ending.OVERTAKEN) {
            jobs.addAll(0, last.jobs());
        }
        if (ending != Ending.STORED) {
            startOver();
        }
        return ending == Ending.STORED;
    }

    /** How many jobs await the commit that is under way, or the last one if it has not been settled. */
    int jobsInFlight() {
        return inFlight == null ? 0 : inFlight.jobs().size();
    }

    private void commitAhead(List<Job<?>> jobs) {
        GroupConnection connection = database.connectionForAGroup();
        StagedGroup group = runAhead(jobs, connection);
        if (!settle(jobs) || group == null) {
            connection.close();
            startOver();
            return;
        }
        jobs.subList(0, group.jobs().size()).clear();
        Workspace.current().readThrough(group.rows());
        inFlight = new InFlight(
                group.jobs(),
                CompletableFuture.supplyAsync(
                        () -> {
                            try (connection) {
                                return connection.call(() -> committer.commitIfStillLast(group));
                            }
                        },
                        commits));
        if (group.bytes() > GroupRunner.GROUP_BYTES) {
            // The heap may hold only one so large.
            settle(jobs);
        }
    }

    private @Nullable StagedGroup runAhead(List<Job<?>> jobs, GroupConnection connection) {
        try {
            Workspace.current().runAhead(this::requireLastStored);
            return connection.call(() -> runner.runAhead(jobs));
        } catch (RuntimeException | Error e) {
            LOG.debug("A group that ran ahead will run again under the lock", e);
            return null;
        }
    }

    private void commitUnderLock(List<Job<?>> jobs, FairQueue queue) {
        List<Job<?>> waiting = new ArrayList<>(jobs);
        jobs.clear();
        Ending ending = committer.commitUnderLock(waiting, (head, known) -> {
            // A turn at the lock is dear, so it serves all who have come during the wait for it.
            queue.topUp(waiting);
            StagedGroup group = runner.runUnderLock(waiting, head, known);
            jobs.addAll(waiting.subList(group.jobs().size(), waiting.size()));
            return group;
        });
        mustLock = false;
        if (ending != Ending.STORED) {
            jobs.clear();
            startOver();
        }
    }

    private void requireLastStored() {
        if (inFlight != null && inFlight.ending().join() != Ending.STORED) {
            throw new ConcurrencyFailureException("The group before was not stored");
        }
    }

    private void startOver() {
        caches.drop();
        mustLock = true;
    }

    /** The writer has stopped by now. The thread is never interrupted, since that would close an H2 file. */
    @Override
    public void close() {
        commits.shutdown();
    }
}
