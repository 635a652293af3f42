package dev.bursar.bench.deducts;

import dev.bursar.bench.Positive;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "proofs", description = "The time of Merkle proofs and signed checkpoints on a long log of deducts.")
public final class ProofsCommand implements Callable<Integer> {
    private static final Duration FILLING_STEP = Duration.ofSeconds(1);

    @Mixin
    RigOptions options = new RigOptions();

    @Option(
            names = "--events",
            paramLabel = "N",
            converter = Positive.class,
            description = "The least length of the log.")
    int events = 1_000_000;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "Timed requests for each row, after as many to warm up.")
    int samples = 1_000;

    @Override
    public Integer call() throws Exception {
        Table table = new Table("Request", "Store", "Events", "Median", "p99");
        try (var rig = new Rig(options)) {
            rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(store, server, table));
            System.out.printf(
                    Locale.ROOT,
                    "%s%n%,d requests a row, one at a time, at random positions. %s.%n",
                    table.markdown(),
                    samples,
                    rig.describe());
        }
        return ExitCode.OK;
    }

    private void measure(Store store, ServerProcess server, Table table) throws IOException, InterruptedException {
        Vaults vaults = Vaults.open(server.admin());
        Books books = vaults.books(server.admin());
        Load batches = vaults.batches(1_000, 4);
        long firstDeduct = books.position() + 1;
        do {
            ClosedLoop.run(List.of(server.port()), batches, FILLING_STEP);
        } while (books.position() < events);
        books.awaitReadModels();
        long size = books.position();
        System.err.printf(Locale.ROOT, "  Measuring at %,d events%n", size);

        Map<String, LongFunction<String>> routes = new LinkedHashMap<>();
        routes.put("Inclusion", position -> "inclusion?position=" + position + "&size=" + size);
        routes.put("Consistency", position -> "consistency?from=" + position + "&to=" + size);
        routes.put("Checkpoint", position -> "checkpoint");
        routes.put("Receipt", position -> "receipt?position=" + position);
        for (Map.Entry<String, LongFunction<String>> route : routes.entrySet()) {
            // The agent reads every deduct, but unlike an auditor has its right looked up each time.
            Supplier<Request> request = () -> Request.get("/v1/audit/"
                            + route.getValue().apply(ThreadLocalRandom.current().nextLong(firstDeduct, size + 1)))
                    .bearer(vaults.agentKey());
            time(server, request);
            Histogram nanos = time(server, request);
            table.add(
                    route.getKey(),
                    store.toString(),
                    String.format(Locale.ROOT, "%,d", size),
                    Figures.millis(nanos.getValueAtPercentile(50)),
                    Figures.millis(nanos.getValueAtPercentile(99)));
        }
    }

    private Histogram time(ServerProcess server, Supplier<Request> requests) throws IOException {
        Histogram nanos = new Histogram(3);
        try (var connection = new Connection(server.port())) {
            for (int sample = 0; sample < samples; sample++) {
                Request request = requests.get();
                long start = System.nanoTime();
                connection.sendUntilServed(request);
                nanos.recordValue(System.nanoTime() - start);
            }
        }
        return nanos;
    }
}
