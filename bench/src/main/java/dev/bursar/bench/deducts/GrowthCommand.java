package dev.bursar.bench.deducts;

import dev.bursar.bench.Positive;
import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.ClosedLoop;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.load.Timing;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "growth", description = "Throughput, query time and start-up with a long log, against a tenth of it.")
public final class GrowthCommand implements Callable<Integer> {
    private static final Duration FILLING_STEP = Duration.ofSeconds(3);
    private static final int READS_TO_WARM_UP = 1_500;
    private static final int READS = 500;

    private record Sample(double commandsPerSecond, long queryNanos, Duration start) {}

    @Mixin
    RigOptions options = new RigOptions();

    @Mixin
    Timing timing = new Timing();

    @Option(
            names = "--events",
            paramLabel = "N",
            converter = Positive.class,
            description = "The length of the long log.")
    int events = 5_000_000;

    @Override
    public Integer call() throws Exception {
        Figures figures = new Figures();
        try (var rig = new Rig(options)) {
            rig.onEachStore(
                    /* sandbox= */ false, (store, server) -> {
                        Vaults vaults = Vaults.open(server.admin());
                        Sample few = sampleAt(events / 10, server, vaults);
                        Sample many = sampleAt(events, server, vaults);
                        figures.add(
                                "Batches of 1,000",
                                store,
                                Figures.rate(many.commandsPerSecond()),
                                Figures.ratio(
                                        many.commandsPerSecond(),
                                        few.commandsPerSecond(),
                                        Figures.rate(few.commandsPerSecond())));
                        figures.add(
                                "A vault, its statement and its events",
                                store,
                                Figures.millis(many.queryNanos()),
                                Figures.ratio(
                                        (double) many.queryNanos(),
                                        (double) few.queryNanos(),
                                        Figures.millis(few.queryNanos())));
                        figures.add(
                                "Start to first command",
                                store,
                                Figures.seconds(many.start()),
                                Figures.ratio(
                                        (double) many.start().toMillis(),
                                        (double) few.start().toMillis(),
                                        Figures.seconds(few.start())));
                    });
            System.out.printf(
                    Locale.ROOT,
                    "%s%nAt %,d events, against %,d. %s.%n",
                    figures.markdown(),
                    events,
                    events / 10,
                    rig.describe());
        }
        return ExitCode.OK;
    }

    private Sample sampleAt(int length, ServerProcess server, Vaults vaults) throws IOException, InterruptedException {
        Books books = vaults.books(server.admin());
        Load batches = vaults.batches(1_000, 4);
        fill(length - events / 10, server, batches, books);
        // Both samples are taken on a process that has written as much, so that its compiler is equally warm.
        server.restart();
        fill(length, server, batches, books);
        System.err.printf(Locale.ROOT, "  Measuring at %,d events%n", books.position());
        medianRead(READS_TO_WARM_UP, server, vaults);
        long read = medianRead(READS, server, vaults);
        double rate = Throughput.run(List.of(server.port()), batches, books, timing.measured())
                .commandsPerSecond();
        System.err.printf(Locale.ROOT, "  Restarting at %,d events%n", books.position());
        return new Sample(rate, read, server.timeRestart(vaults.deduct(0)));
    }

    private static void fill(int length, ServerProcess server, Load batches, Books books) throws InterruptedException {
        while (books.position() < length) {
            ClosedLoop.run(List.of(server.port()), batches, FILLING_STEP);
        }
        books.awaitReadModels();
    }

    private static long medianRead(int samples, ServerProcess server, Vaults vaults) throws IOException {
        Histogram nanos = new Histogram(3);
        try (var connection = new Connection(server.port())) {
            for (int sample = 0; sample < samples; sample++) {
                long start = System.nanoTime();
                for (Request read : vaults.reads(Vaults.any())) {
                    connection.sendUntilServed(read);
                }
                nanos.recordValue(System.nanoTime() - start);
            }
        }
        return nanos.getValueAtPercentile(50);
    }
}
