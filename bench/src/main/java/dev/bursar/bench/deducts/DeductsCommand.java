package dev.bursar.bench.deducts;

import static dev.bursar.bench.deducts.Figures.millis;
import static dev.bursar.bench.deducts.Figures.rate;
import static dev.bursar.bench.deducts.Figures.ratio;
import static dev.bursar.bench.deducts.Figures.seconds;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.load.Tally;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.load.Timing;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "deducts",
        description = "Vault deducts against pgbench, and all that goes with them. This is the default.")
public final class DeductsCommand implements Callable<Integer> {
    /** In the order in which they run. Only singles, batches, disk, start and verify are measured on H2 too. */
    enum Part {
        baseline,
        singles,
        refused,
        latency,
        batches,
        overload,
        disk,
        rebuild,
        nodes,
        mix,
        start,
        verify,
        ceiling
    }

    @Mixin
    RigOptions options = new RigOptions();

    @Mixin
    Timing timing = new Timing();

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Of: ${COMPLETION-CANDIDATES}.")
    List<Part> parts = new ArrayList<>(List.of(Part.values()));

    private final Figures figures = new Figures();
    private final Map<String, Double> onPostgres = new HashMap<>();
    private @Nullable Double baseline;

    @Override
    public Integer call() throws Exception {
        try (var rig = new Rig(options)) {
            if (parts.contains(Part.baseline)) {
                baseline = rig.pgbench(timing.warmUp(), timing.measured());
                figures.add("pgbench debit-credit", Store.POSTGRESQL, rate(baseline), "");
            }
            rig.onEachStore(/* sandbox= */ false, (store, server) -> new Run(rig, store, server).measure());
            if (parts.contains(Part.ceiling)) {
                figures.add("An empty HTTP handler", rate(EmptyHandler.requestsPerSecond(rig.newFolder())));
            }
            System.out.printf("%s%n%s. %s.%n", figures.markdown(), rig.describe(), timing);
        }
        return ExitCode.OK;
    }

    /** Everything that is measured on one server, in turn, on the store that the parts before have left. */
    private final class Run {
        private final Rig rig;
        private final Store store;
        private final ServerProcess server;
        private final Vaults vaults;
        private final Books books;
        private final List<Integer> port;
        private @Nullable Double singles;

        Run(Rig rig, Store store, ServerProcess server) {
            this.rig = rig;
            this.store = store;
            this.server = server;
            this.vaults = Vaults.open(server.admin());
            this.books = vaults.books(server.admin());
            this.port = List.of(server.port());
        }

        void measure() throws Exception {
            Throughput.warmJit(port, List.of(vaults.batches(1_000, 4), vaults.singles()), books, timing);
            for (Part part : Part.values()) {
                if (parts.contains(part)
                        && (store == Store.POSTGRESQL
                                || Set.of(Part.singles, Part.batches, Part.disk, Part.start, Part.verify)
                                        .contains(part))) {
                    measure(part);
                }
            }
        }

        private void measure(Part part) throws Exception {
            switch (part) {
                case singles -> singles = compare(vaults.singles());
                case refused -> besideSingles(vaults.halfRefused(), port, books);
                case latency -> latency();
                case batches -> compare(vaults.batches(1_000, 4));
                case overload -> overload();
                case disk ->
                    figures.add(
                            "Disk for each deduct",
                            store,
                            String.format(Locale.ROOT, "%,d bytes", rig.settledBytes(store) / books.position()),
                            String.format(Locale.ROOT, "at %,d events", books.position()));
                case rebuild ->
                    figures.add(
                            "Rebuilding all read models",
                            store,
                            rate(books.position() * 1e9 / books.rebuild().toNanos()),
                            "");
                case nodes -> twoNodes();
                case mix -> besideSingles(Mix.open(server.admin(), vaults), port, books.uncounted());
                case start ->
                    figures.add("Start to first command", store, seconds(server.timeRestart(vaults.deduct(0))), "");
                case verify -> verify();
                case baseline, ceiling -> {}
            }
        }

        private double compare(Load load) throws InterruptedException {
            double rate = Throughput.measure(port, load, books, timing).commandsPerSecond();
            figures.add(
                    load.name(),
                    store,
                    rate(rate),
                    store == Store.POSTGRESQL
                            ? ratio(rate, baseline, "pgbench")
                            : ratio(rate, onPostgres.get(load.name()), "PostgreSQL"));
            onPostgres.putIfAbsent(load.name(), rate);
            return rate;
        }

        private void besideSingles(Load load, List<Integer> ports, Books checked) throws InterruptedException {
            double rate = Throughput.measure(ports, load, checked, timing).commandsPerSecond();
            figures.add(load.name(), store, rate(rate), ratio(rate, singles, "single commands"));
        }

        private void latency() throws Exception {
            if (singles == null) {
                throw new BenchFailure("latency needs singles, to know what half of the full load is");
            }
            Load half = vaults.singles().pacedAt(singles / 2);
            Tally alone = Throughput.measure(port, half, books, timing).tally();
            figures.add(
                    "p99 of a command",
                    store,
                    millis(alone.latencyAt(99).toNanos()),
                    "p50 " + millis(alone.latencyAt(50).toNanos()) + ", at " + rate(singles / 2));
            freshnessUnder(half, timing.measured());
            Freshness fresh = freshnessUnder(half, timing.measured());
            figures.add(
                    "p99 from a command to a subscriber",
                    store,
                    millis(fresh.streamNanos().getValueAtPercentile(99)),
                    "p50 " + millis(fresh.streamNanos().getValueAtPercentile(50)));
            figures.add(
                    "p99 of a read after a write",
                    store,
                    millis(fresh.readNanos().getValueAtPercentile(99)),
                    "p50 " + millis(fresh.readNanos().getValueAtPercentile(50)));
        }

        private Freshness freshnessUnder(Load load, Duration duration) throws Exception {
            var background = new FutureTask<>(() -> ClosedLoop.run(port, load, duration));
            new Thread(background).start();
            Freshness fresh = Freshness.sample(server, vaults, duration);
            background.get();
            return fresh;
        }

        private void overload() throws InterruptedException {
            Throughput flood = Throughput.run(port, vaults.batches(5_000, 48), books, timing.measured());
            figures.add(
                    "Past full load",
                    store,
                    rate(flood.commandsPerSecond()),
                    flood.tally().overloads() + " Overloaded; read models caught up in " + seconds(flood.catchingUp()));
            besideSingles(vaults.singles().named("Single commands, after that"), List.of(server.port()), books);
        }

        private void verify() {
            books.verify();
            figures.add(
                    "The books against the log",
                    store,
                    "Verified",
                    String.format(Locale.ROOT, "at %,d events", books.position()));
        }

        private void twoNodes() throws Exception {
            try (ServerProcess second = rig.startBeside(server)) {
                Throughput.warmJit(List.of(second.port()), List.of(vaults.singles()), books, timing);
                besideSingles(
                        vaults.singles().named("Single commands, on two nodes"),
                        List.of(server.port(), second.port()),
                        books);
            }
        }
    }
}
