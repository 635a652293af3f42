package dev.bursar.bench.load;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Reply;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Keeps one request in flight on each connection until the time is up. Any refusal but an overload ends the run. */
final class ClosedLoop {

    private static final long OVERLOAD_PAUSE_MILLIS = 50;

    private final int port;
    private final Load load;
    private final Deadline deadline;
    private volatile boolean stopped;

    private ClosedLoop(int port, Load load, Deadline deadline) {
        this.port = port;
        this.load = load;
        this.deadline = deadline;
    }

    /** Returns once every request sent has its reply, so the tally misses no command that took effect. */
    static Tally run(int port, Load load, Duration duration) throws InterruptedException {
        Callable<Tally> client = new ClosedLoop(port, load, Deadline.after(duration))::drive;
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
        try (var connection = new Connection(port)) {
            while (isRunning()) {
                deliver(load.requests().get(), connection, tally);
            }
            return tally;
        } finally {
            stopped = true;
        }
    }

    private void deliver(Request request, Connection connection, Tally tally) throws IOException, InterruptedException {
        long start = System.nanoTime();
        do {
            Reply reply = connection.send(request);
            if (reply.isSuccess()) {
                tally.acknowledged(load.commandsPerRequest(), System.nanoTime() - start);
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
