package dev.bursar.bench.deducts;

import static java.util.Objects.requireNonNull;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.rig.ServerProcess;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** How soon a write can be read, and reaches a subscriber to the whole log, while a load runs. A read counts from the write's
 * reply. A delivery counts from its sending, since a client cannot see the commit. */
record Freshness(Histogram readNanos, Histogram streamNanos) {
    private static final long PAUSE_MILLIS = 20;
    private static final Duration LONGEST_DELIVERY = Duration.ofSeconds(10);

    static Freshness sample(ServerProcess server, Vaults vaults, Duration duration)
            throws IOException, InterruptedException {
        Freshness times = new Freshness(new Histogram(3), new Histogram(3));
        Map<Long, Long> arrivals = new ConcurrentHashMap<>();
        Map<Long, Long> sendings = new HashMap<>();
        try (Stream<String> lines = subscribe(server);
                var connection = new Connection(server.port())) {
            var unused = CompletableFuture.runAsync(() -> lines.filter(line -> line.startsWith("id: "))
                    .forEach(line -> arrivals.put(Long.valueOf(line.substring(4)), System.nanoTime())));
            for (Deadline end = Deadline.after(duration); !end.hasPassed(); Thread.sleep(PAUSE_MILLIS)) {
                int vault = Vaults.any();
                long sent = System.nanoTime();
                long position = connection
                        .sendUntilServed(vaults.deduct(vault))
                        .json()
                        .required("position")
                        .asLong();
                long replied = System.nanoTime();
                connection.sendUntilServed(vaults.view(vault));
                times.readNanos.recordValue(System.nanoTime() - replied);
                sendings.put(position, sent);
            }
            for (Deadline end = Deadline.after(LONGEST_DELIVERY);
                    !arrivals.keySet().containsAll(sendings.keySet());
                    Thread.sleep(PAUSE_MILLIS)) {
                if (end.hasPassed()) {
                    throw new BenchFailure("The subscriber has not had every event");
                }
            }
        }
        sendings.forEach(
                (position, sent) -> times.streamNanos.recordValue(requireNonNull(arrivals.get(position)) - sent));
        return times;
    }

    private static Stream<String> subscribe(ServerProcess server) throws IOException, InterruptedException {
        long head = server.admin().get("/v1/system").required("position").asLong();
        HttpRequest stream = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + server.port() + "/v1/events/stream?after=" + head))
                .header("Authorization", "Bearer " + server.admin().key())
                .build();
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(stream, HttpResponse.BodyHandlers.ofLines())
                .body();
    }
}
