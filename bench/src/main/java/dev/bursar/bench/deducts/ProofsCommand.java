package dev.bursar.bench.deducts;

import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "proofs", description = "The time of Merkle proofs and signed checkpoints on a long log of deducts.")
public final class ProofsCommand extends Workload {

    @Option(names = "--events", paramLabel = "N", description = "The least length of the log.")
    int events = 1_000_000;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Timed requests for each row, after as many to warm up.")
    int samples = 1_000;

    @Override
    protected void run(Rig rig) throws Exception {
        Table table = new Table("Request", "Store", "Events", "Median", "p99");

        rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(store, server, table));
        System.out.printf(
                Locale.ROOT,
                "%s%n%,d requests a row, one at a time, at random positions. %s.%n",
                table.markdown(),
                samples,
                rig.describe());
    }

    private void measure(Store store, ServerProcess server, Table table) throws IOException, InterruptedException {
        Vaults vaults = Vaults.open(server.admin());
        Books books = vaults.books(server.admin());

        long firstDeduct = books.position() + 1;
        vaults.fillLogTo(Math.max(events, firstDeduct), server);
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
                    Figure.millis(nanos.getValueAtPercentile(50)).text(),
                    Figure.millis(nanos.getValueAtPercentile(99)).text());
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
