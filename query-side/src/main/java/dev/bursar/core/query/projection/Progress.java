package dev.bursar.core.query.projection;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Where queries that wait for a projection meet the thread that runs it on this node. */
final class Progress {
    /** If another node runs the projection, nothing here hears of its progress, so a query looks again this often. */
    private static final Duration LOOK_AGAIN = Duration.ofMillis(20);

    private long reached;
    private long wanted;

    synchronized void reached(long position) {
        reached = position;
        notifyAll();
    }

    /** @param again whether the query has waited before and found that what was reached here is not in the store */
    synchronized void awaitBriefly(long position, boolean again) throws InterruptedException {
        wanted = Math.max(wanted, position);
        notifyAll();
        boolean misleading = again && reached >= position;
        await(() -> !misleading && reached >= position, System.nanoTime() + LOOK_AGAIN.toNanos());
    }

    synchronized void pauseUnlessWanted(long position, long untilNanos) throws InterruptedException {
        await(() -> wanted > position, untilNanos);
    }

    private synchronized void await(BooleanSupplier done, long untilNanos) throws InterruptedException {
        for (long left = untilNanos - System.nanoTime();
                left > 0 && !done.getAsBoolean();
                left = untilNanos - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
