package dev.bursar.bench.load;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Reply;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Keeps one request in flight on each connection until the time is up. A refusal that is not expected ends the run. */
public final class ClosedLoop {

    private static final long OVERLOAD_PAUSE_MILLIS = 50;

    private final List<Integer> ports;
    private final AtomicInteger connections = new AtomicInteger();
    private final Load load;
    private final Deadline deadline;
    private volatile boolean stopped;

    private ClosedLoop(List<Integer> ports, Load load, Deadline deadline) {
        this.ports = ports;
        this.load = load;
        this.deadline = deadline;
    }

    /** Returns once every request sent has its reply, so the tally misses no command that took effect. */
    public static Tally run(List<Integer> ports, Load load, Duration duration) throws InterruptedException {
        Callable<Tally> client = new ClosedLoop(ports, load, Deadline.after(duration))::drive;
        ExecutorService threads = Executors.newFixedThreadPool(load.connections());
        try {
            var total = new Tally();
            for (Future<Tally> tally : threads.invokeAll(Collections.nCopies(load.connections(), client))) {
                total.add(tally.get());
            }
            return total;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BenchFailure failure ? failure : new BenchFailure("The load broke off", e);
        } finally {
            threads.shutdownNow();
        }
    }

    private Tally drive() throws IOException, InterruptedException {
        var tally = new Tally();
        int number = connections.getAndIncrement();
        long pause = load.pause().toNanos();
        try (var connection = new Connection(ports.get(number % ports.size()))) {
            // A paced request's time counts from when it was due, so a stall shows in all that it held up.
            for (long due = System.nanoTime() + pause * number / load.connections(); isRunning(); due += pause) {
                for (long early = due - System.nanoTime(); early > 0; early = due - System.nanoTime()) {
                    LockSupport.parkNanos(early);
                }
                deliver(load.requests().get(), pause == 0 ? System.nanoTime() : due, connection, tally);
            }
            return tally;
        } finally {
            stopped = true;
        }
    }

    private void deliver(Request request, long start, Connection connection, Tally tally)
            throws IOException, InterruptedException {
        do {
            Reply reply = connection.send(request);
            if (reply.isSuccess()) {
                tally.acknowledged(load.commandsPerRequest(), System.nanoTime() - start);
                return;
            }
            if (load.refusal() != null && reply.isRefusal(load.refusal())) {
                tally.refused();
                return;
            }
            if (!reply.isOverloaded()) {
                throw new BenchFailure(request + " answered " + reply);
            }
            tally.overloaded();
            Thread.sleep(OVERLOAD_PAUSE_MILLIS);
        } while (isRunning());
    }

    private boolean isRunning() {
        return !stopped && !deadline.hasPassed();
    }
}
