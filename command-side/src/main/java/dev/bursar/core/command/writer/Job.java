package dev.bursar.core.command.writer;

import dev.bursar.party.api.PartyId;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Work that waits for the writer.
 *
 * @param commands how much of the queue it takes up
 * @param repeatable whether it changes nothing but the workspace, and so may be run again
 */
record Job<T>(
        PartyId sender,
        int commands,
        boolean repeatable,
        Runnable lookAhead,
        Supplier<T> work,
        CompletableFuture<T> answer) {
    static <T> Job<T> of(Supplier<T> work) {
        return new Job<>(PartyId.SYSTEM, 1, false, () -> {}, work, new CompletableFuture<>());
    }

    /** Does the work now, and returns what gives the answer, to be run once the work is durable. */
    Runnable run() {
        T result = work.get();
        return () -> answer.complete(result);
    }
}
