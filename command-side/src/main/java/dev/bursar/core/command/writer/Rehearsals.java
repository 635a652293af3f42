package dev.bursar.core.command.writer;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.SqlLog;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Works out what the writer would answer, on the calling thread and from a snapshot of the store. */
@Component
final class Rehearsals {
    /** Each holds a connection. */
    private static final int CONCURRENT = 4;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final Database database;
    private final SqlLog log;
    private final DurableHead durable;
    private final Semaphore running = new Semaphore(CONCURRENT, true);

    Rehearsals(Database database, SqlLog log, DurableHead durable) {
        this.database = database;
        this.log = log;
        this.durable = durable;
    }

    <T> T run(Supplier<T> work) {
        record Rehearsed<T>(Head head, T answer) {}
        takeTurn();
        try {
            Rehearsed<T> done = database.inSnapshot(() -> Workspace.onCommitted(() -> {
                Head head = log.head();
                StagedEvents.current().startGroup(head.position(), head.time());
                return new Rehearsed<>(head, work.get());
            }));
            if (done.head().commits() > durable.known().commits()) {
                // No answer may rest on a commit that a crash could still take back.
                database.sync();
            }
            return done.answer();
        } finally {
            running.release();
        }
    }

    private void takeTurn() {
        try {
            require(
                    running.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS),
                    Overloaded,
                    "Too many requests are waiting. Try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }
}
