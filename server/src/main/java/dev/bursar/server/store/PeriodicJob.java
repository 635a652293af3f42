package dev.bursar.server.store;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work done again and again on a thread of its own. It is never interrupted, since that would close an H2 file. */
public final class PeriodicJob implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PeriodicJob.class);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread;

    private PeriodicJob(Duration pause, String name, Runnable work) {
        thread = new Thread(() -> repeat(pause, work), name);
        thread.setDaemon(true);
    }

    public static PeriodicJob every(Duration pause, String name, Runnable work) {
        PeriodicJob job = new PeriodicJob(pause, name, work);
        job.thread.start();
        return job;
    }

    private void repeat(Duration pause, Runnable work) {
        try {
            for (boolean failing = false; !stop.await(pause.toMillis(), TimeUnit.MILLISECONDS); ) {
                try {
                    work.run();
                    failing = false;
                } catch (RuntimeException | VirtualMachineError e) {
                    if (!failing) {
                        LOG.warn("{} failed, and will try again: {}", thread.getName(), e.toString());
                    }
                    failing = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        stop.countDown();
        try {
            thread.join(LONGEST_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
