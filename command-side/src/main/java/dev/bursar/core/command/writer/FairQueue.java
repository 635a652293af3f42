package dev.bursar.core.command.writer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;

/**
 * The bounded queue before the writer. A large request is a group by itself, and takes turns with a group of all the
 * small ones. So a single command waits for at most one batch, however many are queued.
 */
final class FairQueue {
    static final int LARGEST_SMALL_JOB = 100;
    private static final int GROUP_COMMANDS = 4_000;
    private static final Duration LULL = Duration.ofMillis(1);

    private final Lane small = new Lane(10_000);
    private final Lane large = new Lane(50_000);
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition arrival = lock.newCondition();
    private boolean largeGoesNext;

    /** While the writer gathers a group, waking it for each small job would cost more than the job does. */
    private int jobsWorthWaking = 1;

    boolean offer(Job<?> job) {
        lock.lock();
        try {
            boolean taken = (job.commands() > LARGEST_SMALL_JOB ? large : small).offer(job);
            if (large.jobs() > 0 || small.jobs() >= jobsWorthWaking) {
                arrival.signal();
            }
            return taken;
        } finally {
            lock.unlock();
        }
    }

    /**
     * The next group, which is empty if nothing arrives for a while. While small jobs keep arriving, it waits for the
     * number expected, though for no longer than it may gather.
     */
    List<Job<?>> take(Duration patience, int expectedJobs, Duration gathering) throws InterruptedException {
        lock.lock();
        try {
            for (long left = patience.toNanos(); commands() == 0; left = arrival.awaitNanos(left)) {
                if (left <= 0) {
                    return List.of();
                }
            }
            if (large.jobs() > 0 && (largeGoesNext || small.jobs() == 0)) {
                largeGoesNext = false;
                return List.of(large.take());
            }
            gather(expectedJobs, System.nanoTime() + gathering.toNanos());
            largeGoesNext = true;
            List<Job<?>> group = new ArrayList<>();
            topUp(group);
            return group;
        } finally {
            lock.unlock();
        }
    }

    /** Adds the small jobs that wait to a group of small ones. */
    void topUp(List<Job<?>> group) {
        lock.lock();
        try {
            boolean takesMore = group.stream().allMatch(job -> job.commands() <= LARGEST_SMALL_JOB);
            for (int taken = group.stream().mapToInt(Job::commands).sum();
                    takesMore && taken < GROUP_COMMANDS && small.jobs() > 0; ) {
                Job<?> job = small.take();
                group.add(job);
                taken += job.commands();
            }
        } finally {
            lock.unlock();
        }
    }

    private void gather(int expectedJobs, long deadlineNanos) throws InterruptedException {
        jobsWorthWaking = expectedJobs;
        boolean arriving = true;
        while (arriving && small.jobs() < expectedJobs && large.jobs() == 0 && System.nanoTime() - deadlineNanos < 0) {
            int before = small.jobs();
            arriving = arrival.await(LULL.toNanos(), TimeUnit.NANOSECONDS) || small.jobs() > before;
        }
        jobsWorthWaking = 1;
    }

    int commands() {
        return locked(() -> small.commands() + large.commands());
    }

    int smallJobs() {
        return locked(small::jobs);
    }

    private int locked(IntSupplier count) {
        lock.lock();
        try {
            return count.getAsInt();
        } finally {
            lock.unlock();
        }
    }
}
