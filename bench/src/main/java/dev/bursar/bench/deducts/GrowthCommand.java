package dev.bursar.bench.deducts;

import dev.bursar.bench.http.Connection;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.load.Timing;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "growth", description = "Throughput, query time and start-up with a long log, against a tenth of it.")
public final class GrowthCommand extends Workload {

    private static final int READS_TO_WARM_UP = 1_500;
    private static final int READS = 500;

    private record Sample(Figure batches, Figure reads, Figure start) {}

    @Mixin
    Timing timing = new Timing();

    @Option(names = "--events", paramLabel = "N", description = "The length of the long log.")
    int events = 5_000_000;

    @Override
    protected void run(Rig rig) throws Exception {
        Figures figures = new Figures();

        rig.onEachStore(
                /* sandbox= */ false, (store, server) -> {
                    Vaults vaults = Vaults.open(server.admin());
                    Sample few = sampleAt(events / 10, server, vaults);
                    Sample many = sampleAt(events, server, vaults);
                    figures.add(
                            "Batches of 1,000",
                            store,
                            many.batches(),
                            many.batches().against(few.batches()));
                    figures.add(
                            "A vault, its statement and its events",
                            store,
                            many.reads(),
                            many.reads().against(few.reads()));
                    figures.add(
                            "Start to first command",
                            store,
                            many.start(),
                            many.start().against(few.start()));
                });
        System.out.printf(
                Locale.ROOT,
                "%s%nAt %,d events, against %,d. %s.%n",
                figures.markdown(),
                events,
                events / 10,
                rig.describe());
    }

    private Sample sampleAt(int length, ServerProcess server, Vaults vaults) throws IOException, InterruptedException {
        Books books = vaults.books(server.admin());
        fillAndRestart(length, events / 10, server, vaults);
        System.err.printf(Locale.ROOT, "  Measuring at %,d events%n", books.position());
        medianRead(READS_TO_WARM_UP, server, vaults);
        long read = medianRead(READS, server, vaults);
        double rate = Throughput.run(List.of(server.port()), vaults.batches(1_000, 4), books, timing.measured())
                .commandsPerSecond();
        System.err.printf(Locale.ROOT, "  Restarting at %,d events%n", books.position());
        return new Sample(Figure.rate(rate), Figure.millis(read), Figure.seconds(server.timeRestart(vaults.deduct(0))));
    }

    /** A new process writes the last events, so that its compiler is as warm as that of one with only those behind it. */
    static void fillAndRestart(int length, int last, ServerProcess server, Vaults vaults)
            throws IOException, InterruptedException {
        vaults.fillLogTo(length - last, server);
        server.restart();
        vaults.fillLogTo(vaults.books(server.admin()).position() + last, server);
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
