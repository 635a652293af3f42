package dev.bursar.bench.compare;

import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Reply;
import dev.bursar.bench.http.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * Times operations one at a time on one connection, with the sizes interleaved so that the machine's drift falls on both.
 *
 * @param barrier a query that waits for the operations' read model and touches nothing that is measured. It follows
 *     every request, so that none is charged for the one before it.
 */
public record Comparison(int port, Request barrier) {

    /** Sends the probes in turn without keeping their times, to load classes or warm the JIT compiler. */
    void rehearse(int rounds, List<Supplier<Probe>> probes) throws IOException {
        try (var connection = new Connection(port)) {
            var discarded = new Samples();
            for (int round = 0; round < rounds; round++) {
                for (Supplier<Probe> probe : probes) {
                    time(connection, probe.get(), discarded);
                }
            }
        }
    }

    /** Each round runs every operation in order at both sizes, which take turns to go first. */
    public List<Contrast> measure(int rounds, List<Operation> operations) throws IOException {
        List<Contrast> contrasts = operations.stream()
                .map(operation -> new Contrast(operation.name(), new Samples(), new Samples()))
                .toList();
        try (var connection = new Connection(port)) {
            connection.sendUntilServed(barrier);
            for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < operations.size(); i++) {
                    timeBoth(connection, round, operations.get(i), contrasts.get(i));
                }
            }
        }
        return contrasts;
    }

    private void timeBoth(Connection connection, int round, Operation operation, Contrast contrast) throws IOException {
        if (round % 2 == 0) {
            time(connection, operation.small().apply(round), contrast.small());
            time(connection, operation.large().apply(round), contrast.large());
        } else {
            time(connection, operation.large().apply(round), contrast.large());
            time(connection, operation.small().apply(round), contrast.small());
        }
    }

    private void time(Connection connection, Probe probe, Samples samples) throws IOException {
        long start = System.nanoTime();
        Reply reply = connection.sendUntilServed(probe.request());
        long answered = System.nanoTime();
        connection.sendUntilServed(barrier);
        long caughtUp = System.nanoTime();
        probe.check(reply.json());
        samples.add(Duration.ofNanos(answered - start), Duration.ofNanos(caughtUp - answered));
    }
}
