package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.Workspace;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The one thread that changes state, and the bounded queue before it. */
final class Writer implements AutoCloseable {
    private static final int QUEUE_COMMANDS = 50_000;
    private static final int GROUP_COMMANDS = 4_000;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(10);
    private static final Duration LULL = Duration.ofMillis(1);
    private static final Duration IDLE_ROUND = Duration.ofMillis(500);

    private final BlockingQueue<Job<?>> queue = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(QUEUE_COMMANDS);
    private final GroupCommit groups;
    private final Thread thread;

    private volatile boolean open = true;
    private int expectedJobs;
    private long lastCommitNanos;

    Writer(GroupCommit groups, Workspace workspace, MeterRegistry meters) {
        this.thread = new Thread(() -> workspace.run(this::work), "bursar-writer");
        this.groups = groups;
        Gauge.builder("bursar.queue.depth", () -> QUEUE_COMMANDS - room.availablePermits())
                .description("Commands waiting for the writer")
                .register(meters);
        thread.start();
    }

    static Refusal outcomeUnknown() {
        return new Refusal(
                StoreUnavailable,
                "The store did not confirm the change, so it may or may not have taken effect. Retry with the same Idempotency-Key.");
    }

    /** Returns when the job's work is on disk. */
    <T> T await(Job<T> job) {
        require(
                open && room.tryAcquire(Math.min(job.commands(), QUEUE_COMMANDS)),
                Overloaded,
                "Too many commands are waiting. This one was not run; try again shortly.");
        queue.add(job);
        try {
            return job.answer().get(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw outcomeUnknown();
        } catch (ExecutionException | TimeoutException e) {
            throw outcomeUnknown();
        }
    }

    boolean isHealthy() {
        return thread.isAlive() && groups.isHealthy();
    }

    private void work() {
        List<Job<?>> group = new ArrayList<>();
        try {
            while (open || !queue.isEmpty() || !group.isEmpty()) {
                fill(group);
                // With nothing to do, an empty group finds out whether a store that failed is back.
                if (!group.isEmpty() || (open && !groups.isHealthy())) {
                    int size = group.size();
                    long start = System.nanoTime();
                    groups.commit(group);
                    lastCommitNanos = System.nanoTime() - start;
                    expectedJobs = (size + queue.size()) / 2;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Takes what is waiting. Callers that were just answered tend to come straight back, so while they keep arriving
     * it waits for half of them, though never for longer than a commit takes. The other half arrive during the commit,
     * which keeps a second core busy. A lone caller is not kept waiting at all.
     */
    private void fill(List<Job<?>> group) throws InterruptedException {
        int commands = group.stream().mapToInt(Job::commands).sum();
        long deadline = System.nanoTime() + Math.min(lastCommitNanos, LONGEST_GATHERING.toNanos());
        while (commands < GROUP_COMMANDS) {
            boolean gathering = group.size() < expectedJobs && System.nanoTime() - deadline < 0;
            Duration patience = group.isEmpty() ? IDLE_ROUND : gathering ? LULL : Duration.ZERO;
            Job<?> job = queue.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
            if (job == null) {
                return;
            }
            room.release(Math.min(job.commands(), QUEUE_COMMANDS));
            commands += job.commands();
            group.add(job);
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
