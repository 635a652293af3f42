package dev.bursar.bench.deducts;

import static dev.bursar.bench.deducts.Figure.NONE;
import static dev.bursar.bench.deducts.Figure.millis;
import static dev.bursar.bench.deducts.Figure.rate;
import static dev.bursar.bench.deducts.Figure.ratio;
import static dev.bursar.bench.deducts.Figure.seconds;
import static java.util.Objects.requireNonNull;

import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.load.Tally;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.load.Timing;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** One run of {@code deducts}: the baseline, a server on each store, and what needs no server. */
final class Run {
    private record Archive(Path file, long events) {}

    private final Rig rig;
    private final Plan plan;
    private final Timing timing;
    private final Figures figures;
    private final Map<String, Double> onPostgres = new HashMap<>();
    private @Nullable Double baseline;
    private @Nullable Archive archive;

    Run(Rig rig, Plan plan, Figures figures) {
        this.rig = rig;
        this.plan = plan;
        this.timing = plan.timing;
        this.figures = figures;
    }

    void measure() throws Exception {
        if (plan.parts.contains(Part.baseline)) {
            baseline = rig.pgbench(timing.warmUp(), timing.measured());
            figures.add("pgbench debit-credit", Store.POSTGRESQL, rate(baseline), NONE);
        }
        rig.onEachStore(/* sandbox= */ false, (store, server) -> new OnOneServer(store, server).measure());
        if (archive != null) {
            restore(archive);
        }
        if (plan.parts.contains(Part.ceiling)) {
            figures.add("An empty HTTP handler", rate(EmptyHandler.requestsPerSecond(rig.newFolder())));
        }
    }

    private void restore(Archive taken) throws Exception {
        for (Store store : rig.stores()) {
            Duration time = rig.timeRestore(taken.file(), store);
            figures.add(
                    "Restoring, for each million events",
                    store,
                    seconds(time.multipliedBy(1_000_000).dividedBy(taken.events())),
                    seconds(time).then(Figure.of(" for %,.0f events", (double) taken.events())));
        }
        Files.delete(taken.file());
    }

    /** The parts in turn, each on the store that those before have left. */
    private final class OnOneServer {
        private static final Duration FIRST_SECONDS = Duration.ofSeconds(15);

        private final Store store;
        private final ServerProcess server;
        private final Vaults vaults;
        private final Load batches;
        private final Books books;
        private final List<Integer> port;
        private @Nullable Double whenNew;
        private @Nullable Double onAShortLog;
        private @Nullable Double singles;

        OnOneServer(Store store, ServerProcess server) {
            this.store = store;
            this.server = server;
            this.vaults = Vaults.open(server.admin());
            this.batches = vaults.batches(1_000, 4);
            this.books = vaults.books(server.admin());
            this.port = List.of(server.port());
        }

        void measure() throws Exception {
            warmUp();
            for (Part part : Part.values()) {
                if (plan.includes(part, store)) {
                    measure(part);
                }
            }
        }

        /** Batches and single commands share the compiler's time. What needs a new server or a short log is part of it. */
        private void warmUp() throws IOException, InterruptedException {
            System.err.println("  Warming up the JIT compiler");
            Duration share = timing.jitWarmUp().dividedBy(2);
            if (plan.includes(Part.cold, store)) {
                whenNew = Throughput.run(port, vaults.singles(), books, FIRST_SECONDS)
                        .commandsPerSecond();
            }
            long batchesBegan = System.nanoTime();
            if (plan.includes(Part.growth, store)) {
                vaults.fillLogTo(plan.longLog / 10, server);
                onAShortLog =
                        Throughput.run(port, batches, books, timing.measured()).commandsPerSecond();
            }
            if (plan.includes(Part.restore, store) && archive == null) {
                vaults.fillLogTo(plan.restoredEvents, server);
                Path file = rig.newFolder().resolve("books.archive");
                server.admin().save("/v1/audit/backup", file);
                archive = new Archive(file, books.position());
            }
            warmUp(batches, share.minusNanos(System.nanoTime() - batchesBegan));
            warmUp(vaults.singles(), whenNew == null ? share : share.minus(FIRST_SECONDS));
        }

        private void warmUp(Load load, Duration left) throws InterruptedException {
            if (left.compareTo(Duration.ZERO) > 0) {
                Throughput.run(port, load, books, left);
            }
        }

        private void measure(Part part) throws Exception {
            switch (part) {
                case singles -> singles = compare(vaults.singles());
                case cold ->
                    figures.add(
                            "The first 15 s of a new server",
                            store,
                            rate(requireNonNull(whenNew)),
                            ratio(whenNew, singles, "warm"));
                case refused -> besideSingles(vaults.halfRefused(), port, books);
                case latency -> latency();
                case freshness -> freshness();
                case batches -> compare(batches);
                case disk ->
                    figures.add(
                            "Disk for each deduct",
                            store,
                            Figure.of("%,.0f bytes", (double) rig.settledBytes(store) / books.position()),
                            logLength());
                case rebuild ->
                    figures.add(
                            "Rebuilding all read models",
                            store,
                            rate(books.position() * 1e9 / books.rebuild().toNanos()),
                            logLength());
                case nodes -> twoNodes();
                case mix -> besideSingles(Mix.open(server.admin(), vaults), port, books.uncounted());
                case memory ->
                    server.peakResidentBytes()
                            .ifPresent(bytes -> figures.add(
                                    "Resident memory, at its peak", store, Figure.of("%,.0f MB", bytes / 1e6), NONE));
                case overload -> overload();
                case start ->
                    figures.add(
                            "Start to first command",
                            store,
                            seconds(server.timeRestart(vaults.deduct(0))),
                            logLength());
                case verify -> {
                    books.verify();
                    figures.add("The books against the log", store, Figure.of("Verified"), logLength());
                }
                case growth -> growth();
                case baseline, restore, ceiling -> {}
            }
        }

        private Figure logLength() {
            return Figure.of("at %,.0f events", (double) books.position());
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

        private double halfRate() {
            return requireNonNull(singles) / 2;
        }

        private void latency() throws InterruptedException {
            Load half = vaults.singles().pacedAt(halfRate());
            Throughput.run(port, half, books, timing.warmUp());
            Tally tally = Throughput.run(port, half, books, Duration.ofSeconds(plan.latencySeconds))
                    .tally();
            figures.add(
                    "p99 of a command, over " + plan.latencySeconds + " s",
                    store,
                    millis(tally.latencyAt(99).toNanos()),
                    p50(tally.latencyAt(50).toNanos()).then(Figure.of(", at ")).then(rate(halfRate())));
        }

        private void freshness() throws Exception {
            Load half = vaults.singles().pacedAt(halfRate());
            freshnessUnder(half);
            Freshness fresh = freshnessUnder(half);
            addPercentiles("p99 from a command to a subscriber", fresh.streamNanos());
            addPercentiles("p99 of a read after a write", fresh.readNanos());
        }

        private Freshness freshnessUnder(Load load) throws Exception {
            var background = new FutureTask<>(() -> ClosedLoop.run(port, load, timing.measured()));
            new Thread(background).start();
            Freshness fresh = Freshness.sample(server, vaults, timing.measured());
            background.get();
            return fresh;
        }

        private void addPercentiles(String measure, Histogram nanos) {
            figures.add(measure, store, millis(nanos.getValueAtPercentile(99)), p50(nanos.getValueAtPercentile(50)));
        }

        private static Figure p50(long nanos) {
            return Figure.of("p50 ").then(millis(nanos));
        }

        private void overload() throws InterruptedException {
            Books checked = booksAfterMix();
            Throughput flood = Throughput.run(port, vaults.batches(5_000, 48), checked, timing.measured());
            figures.add(
                    "Past full load",
                    store,
                    rate(flood.commandsPerSecond()),
                    Figure.of(
                                    "%.0f Overloaded; read models caught up in ",
                                    (double) flood.tally().overloads())
                            .then(seconds(flood.catchingUp())));
            besideSingles(vaults.singles().named("Single commands, after that"), port, checked);
        }

        private void twoNodes() throws Exception {
            try (ServerProcess second = rig.startBeside(server)) {
                Throughput.run(List.of(second.port()), vaults.singles(), books, timing.jitWarmUp());
                besideSingles(
                        vaults.singles().named("Single commands, on two nodes"),
                        List.of(server.port(), second.port()),
                        books);
            }
        }

        private void growth() throws IOException, InterruptedException {
            GrowthCommand.fillAndRestart(plan.longLog, plan.longLog / 10, server, vaults);
            Figure length = logLength();
            Figure rate = rate(Throughput.run(port, batches, booksAfterMix(), timing.measured())
                    .commandsPerSecond());
            figures.add(
                    "Batches on a long log",
                    store,
                    rate,
                    rate.against(rate(requireNonNull(onAShortLog)))
                            .then(Figure.of(" on a tenth of it; "))
                            .then(length));
        }

        private Books booksAfterMix() {
            return plan.includes(Part.mix, store) ? books.asNowFunded() : books;
        }
    }
}
