package dev.bursar.bench.offerings;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Positive;
import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.report.ComparisonReport;
import dev.bursar.bench.report.Hardware;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "offerings", description = "An offering's operations with many holders or periods, against ten.")
public final class OfferingsCommand implements Callable<Integer> {

    private static final int CLASS_LOADING_ROUNDS = 20;

    @Mixin
    RigOptions options = new RigOptions();

    @Option(
            names = "--holders",
            paramLabel = "N",
            converter = Positive.class,
            description = "Holders at the large size.")
    int holders = 1_000_000;

    @Option(
            names = "--periods",
            paramLabel = "N",
            converter = Positive.class,
            description = "Periods at the large size.")
    int periods = 100_000;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "Samples of each operation at each size, on a warm server.")
    int samples = 300;

    @Option(
            names = "--restart-samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "The same, just after a restart.")
    int restartSamples = 24;

    @Option(
            names = "--warm-up-rounds",
            paramLabel = "N",
            converter = Positive.class,
            description = "Rounds on an unrelated offering before the warm samples.")
    int warmUpRounds = 500;

    private final long start = System.nanoTime();

    @Override
    public Integer call() throws Exception {
        long sampledHolders = 2L * (samples + restartSamples);
        if (holders < sampledHolders) {
            throw new BenchFailure("Each query and claim takes a new holder: give --holders " + sampledHolders
                    + " or more, or take fewer samples");
        }
        var byHolders = new ComparisonReport(Scale.SMALL, holders, "holders");
        var byPeriods = new ComparisonReport(Scale.SMALL, periods, "periods");
        try (var rig = new Rig(options)) {
            for (Store store : options.stores()) {
                try (ServerProcess server = rig.startServer(store, /* sandbox= */ false)) {
                    measure(server, store, byHolders, byPeriods);
                }
            }
            System.out.printf(
                    "%s%n%s%n%s. %s. Medians on one connection.%n",
                    byHolders.markdown(), byPeriods.markdown(), Hardware.describe(), rig.describe());
        }
        return ExitCode.OK;
    }

    private void measure(ServerProcess server, Store store, ComparisonReport byHolders, ComparisonReport byPeriods)
            throws IOException, InterruptedException {
        announce("Loading");
        Platform platform = Platform.register(server.admin());
        Offering unrelated = Offering.withHolders(platform, "unrelated", Scale.SMALL);
        Scale holderScale = HolderScale.load(platform, holders);
        Scale periodScale = PeriodScale.load(platform, periods);
        announce("Waiting for the read models");
        platform.awaitReadModels();

        var comparison = new Comparison(server.port(), unrelated.view());
        List<Supplier<Probe>> traffic =
                List.of(unrelated::report, unrelated::deposit, unrelated::claimable, unrelated::claim);
        announce("Restarting");
        server.restart();
        announce("Measuring after the restart");
        comparison.rehearse(CLASS_LOADING_ROUNDS, traffic);
        byHolders.add(store, "Restarted", holderScale.afterRestart(comparison, restartSamples));
        byPeriods.add(store, "Restarted", periodScale.afterRestart(comparison, restartSamples));

        announce("Warming up");
        comparison.rehearse(warmUpRounds, traffic);
        announce("Measuring warm");
        byHolders.add(store, "Warm", holderScale.warm(comparison, samples));
        byPeriods.add(store, "Warm", periodScale.warm(comparison, samples));

        announce("Checking the totals");
        holderScale.checkTotals();
        periodScale.checkTotals();
    }

    private void announce(String stage) {
        System.err.printf(Locale.ROOT, "  At %.1f s: %s%n", (System.nanoTime() - start) / 1e9, stage);
    }
}
