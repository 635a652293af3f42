package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.party.api.PartyId;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.dao.DataAccessResourceFailureException;

/** The one thread that changes state. */
final class Writer implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** The largest import can itself take half a minute on a busy machine. */
    private static final Duration WAIT_PER_COMMAND = Duration.ofMillis(10);

    private static final Duration LONGEST_GATHERING = Duration.ofMillis(10);
    /** A caller is being answered, or run, or committed. */
    private static final int STAGES = 3;

    private static final Duration LOOK_AFTER_COMMIT = Duration.ofMillis(2);
    private static final Duration IDLE_ROUND = Duration.ofMillis(500);

    private final FairQueue queue = new FairQueue();
    private final GroupCommit groups;
    private final Committer committer;
    private final Thread thread;
    private volatile boolean open = true;

    Writer(GroupCommit groups, Committer committer, Workspace workspace, MeterRegistry meters) {
        this.thread = new Thread(() -> workspace.run(this::work), "bursar-writer");
        this.groups = groups;
        this.committer = committer;
        Gauge.builder("bursar.queue.depth", queue::commands)
                .description("Commands waiting for the writer")
                .register(meters);
        thread.start();
    }

    /** Returns when the job's work is on disk. */
    <T> T await(Job<T> job) {
        require(
                open && queue.offer(job),
                Overloaded,
                "Too many commands are waiting. This one was not run; try again shortly.");
        try {
            return job.answer()
                    .get(
                            LONGEST_WAIT
                                    .plus(WAIT_PER_COMMAND.multipliedBy(job.commands()))
                                    .toMillis(),
                            TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw outcomeUnknown(job, e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Refusal nothingWritten
                    ? nothingWritten
                    : outcomeUnknown(job, requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw outcomeUnknown(job, e);
        }
    }

    Optional<String> trouble() {
        return thread.isAlive() ? committer.trouble() : Optional.of("The writer has stopped.");
    }

    /** A caller is told what to do. The installation's own work is reported to the operator, who needs the cause. */
    private static RuntimeException outcomeUnknown(Job<?> job, Throwable cause) {
        return job.sender().equals(PartyId.SYSTEM)
                ? new DataAccessResourceFailureException("The store did not confirm a change", cause)
                : new Refusal(
                        StoreUnavailable,
                        "The store did not confirm the change, so it may or may not have taken effect. Retry with the same Idempotency-Key.");
    }

    /**
     * Callers that were just answered tend to come straight back, so a group waits for its share of them, though never
     * for longer than a commit takes. That keeps every stage busy. A lone caller is not kept waiting at all.
     */
    private void work() {
        List<Job<?>> group = new ArrayList<>();
        int expectedJobs = 0;
        try {
            while (open || queue.commands() > 0 || !group.isEmpty() || groups.jobsInFlight() > 0) {
                int committing = groups.jobsInFlight();
                if (group.isEmpty()) {
                    Duration gathering = Collections.min(List.of(committer.lastTook(), LONGEST_GATHERING));
                    group.addAll(queue.take(committing > 0 ? LOOK_AFTER_COMMIT : IDLE_ROUND, expectedJobs, gathering));
                }
                if (group.isEmpty()) {
                    groups.settleIfEnded(group);
                }
                // With nothing to do, an empty group finds out whether a store that failed is back.
                if (!group.isEmpty()
                        || (open && committing == 0 && committer.trouble().isPresent())) {
                    int size = group.size();
                    groups.commit(group, queue);
                    expectedJobs = (committing + size + queue.smallJobs()) / STAGES;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Finishes what is waiting. The thread is never interrupted, since that would close an H2 file. */
    @Override
    public void close() {
        open = false;
        try {
            thread.join(LONGEST_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
