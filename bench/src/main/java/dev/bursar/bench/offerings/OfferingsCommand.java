package dev.bursar.bench.offerings;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Stages;
import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.compare.Rounds;
import dev.bursar.bench.report.ComparisonReport;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "offerings", description = "An offering's operations with many holders or periods, against ten.")
public final class OfferingsCommand extends Workload {

    @Option(names = "--holders", paramLabel = "N", description = "Holders at the large size.")
    int holders = 1_000_000;

    @Option(names = "--periods", paramLabel = "N", description = "Periods at the large size.")
    int periods = 100_000;

    @Mixin
    Rounds rounds = new Rounds();

    private final Stages stages = new Stages();

    @Override
    protected void run(Rig rig) throws Exception {
        long sampledHolders = 4 * rounds.samplesInAll();
        if (holders < sampledHolders) {
            throw new BenchFailure("Each query and claim takes a new holder: give --holders " + sampledHolders
                    + " or more, or take fewer samples");
        }
        var byHolders = new ComparisonReport(Scale.SMALL, holders, "holders");
        var byPeriods = new ComparisonReport(Scale.SMALL, periods, "periods");

        rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(server, store, byHolders, byPeriods));
        System.out.printf(
                "%s%n%s%n%s. Medians on one connection.%n", byHolders.markdown(), byPeriods.markdown(), rig.describe());
    }

    private void measure(ServerProcess server, Store store, ComparisonReport byHolders, ComparisonReport byPeriods)
            throws IOException, InterruptedException {
        stages.announce("Loading");
        Platform platform = Platform.register(server.admin());
        Offering unrelated = Offering.withHolders(platform, "unrelated", Scale.SMALL);
        Scale holderScale = HolderScale.load(platform, holders);
        Scale periodScale = PeriodScale.load(platform, periods);
        stages.announce("Waiting for the read models");
        platform.awaitReadModels();

        var comparison = new Comparison(server.port(), unrelated.view());
        List<Supplier<Probe>> traffic =
                List.of(unrelated::report, unrelated::deposit, unrelated::claimable, unrelated::claim);
        rounds.take(server, comparison, traffic, stages, (state, samples) -> {
            byHolders.add(store, state, holderScale.measure(state, comparison, samples));
            byPeriods.add(store, state, periodScale.measure(state, comparison, samples));
        });

        stages.announce("Checking the totals");
        holderScale.checkTotals();
        periodScale.checkTotals();
    }
}
