package dev.bursar.core.query.projection;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Where queries that wait for a projection meet the thread that runs it on this node. */
final class ProjectionProgress {
    /** If another node runs the projection, nothing here hears of its progress, so a query looks again this often. */
    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    private static final Duration GATHER_WHILE_READ = Duration.ofMillis(50);
    private static final Duration GATHER_WHILE_UNREAD = Duration.ofSeconds(1);

    private long lastWantedNanos = System.nanoTime();
    private long reached;
    private long wanted;

    synchronized void reached(long position) {
        reached = position;
        notifyAll();
    }

    /** After a rewind of the log, its positions are wanted and reached anew. */
    synchronized void forget() {
        wanted = 0;
        reached = 0;
    }

    /** Ends any gathering. True if nobody here had asked for as much. */
    synchronized boolean want(long position) {
        boolean further = position > wanted;
        wanted = Math.max(wanted, position);
        lastWantedNanos = System.nanoTime();
        notifyAll();
        return further;
    }

    /** @param again whether the query has waited before and found that what was reached here is not in the store */
    synchronized void awaitBriefly(long position, boolean again) throws InterruptedException {
        want(position);
        boolean misleading = again && reached >= position;
        await(() -> !misleading && reached >= position, System.nanoTime() + LOOK_AGAIN.toNanos());
    }

    /** A short rest, unless a query waits for more than this position. */
    synchronized void pause(long position) throws InterruptedException {
        await(() -> wanted > position, System.nanoTime() + GATHER_WHILE_READ.toNanos());
    }

    /**
     * Lets events gather, since one batch for many commits costs much less than one each. A waiting query ends that. The
     * longer it is since one waited, the less likely is the next, and the longer they gather.
     */
    synchronized void gather(long position, long sinceNanos, BooleanSupplier enough) throws InterruptedException {
        long unreadNanos = System.nanoTime() - lastWantedNanos;
        long until = sinceNanos
                + Math.min(Math.max(unreadNanos, GATHER_WHILE_READ.toNanos()), GATHER_WHILE_UNREAD.toNanos());
        while (System.nanoTime() - until < 0 && wanted <= position && !enough.getAsBoolean()) {
            TimeUnit.NANOSECONDS.timedWait(this, GATHER_WHILE_READ.toNanos());
        }
    }

    private synchronized void await(BooleanSupplier done, long untilNanos) throws InterruptedException {
        for (long left = untilNanos - System.nanoTime();
                left > 0 && !done.getAsBoolean();
                left = untilNanos - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
