package dev.bursar.bench.rig;

import java.util.ArrayDeque;
import java.util.Deque;

/** Closes what a run opened, last first, whether the run ends, fails or is interrupted by a signal. */
final class Teardown implements AutoCloseable {

    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    Teardown() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "teardown"));
    }

    synchronized void add(AutoCloseable resource) {
        open.push(resource);
    }

    @Override
    public synchronized void close() {
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (Exception e) {
                System.err.println("bench: could not clean up: " + e);
            }
        }
    }
}
