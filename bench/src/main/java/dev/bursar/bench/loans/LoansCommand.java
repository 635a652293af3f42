package dev.bursar.bench.loans;

import dev.bursar.bench.Positive;
import dev.bursar.bench.Stages;
import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.compare.Rounds;
import dev.bursar.bench.report.ComparisonReport;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "loans", description = "Deposits and repayments in a pool with many lenders and loans, against ten.")
public final class LoansCommand implements Callable<Integer> {
    private static final int FEW = 10;

    @Mixin
    RigOptions options = new RigOptions();

    @Mixin
    Rounds rounds = new Rounds();

    @Option(
            names = "--loans",
            paramLabel = "N",
            converter = Positive.class,
            description = "Active loans in the large pool, which has as many lenders. At least 10.")
    int loans = 100_000;

    private final Stages stages = new Stages();

    @Override
    public Integer call() throws Exception {
        var report = new ComparisonReport(FEW, loans, "loans");
        try (var rig = new Rig(options)) {
            rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(server, store, report));
            System.out.printf("%s%n%s. Medians on one connection.%n", report.markdown(), rig.describe());
        }
        return ExitCode.OK;
    }

    private void measure(ServerProcess server, Store store, ComparisonReport report)
            throws IOException, InterruptedException {
        stages.announce("Loading");
        Platform platform = Platform.register(server.admin());
        Pool unrelated = Pool.withLoans(platform, "unrelated", FEW);
        Pool small = Pool.withLoans(platform, "small", FEW);
        Pool large = Pool.withLoans(platform, "large", loans);
        stages.announce("Waiting for the read models");
        platform.awaitReadModels();

        var comparison = new Comparison(server.port(), unrelated.view());
        List<Supplier<Probe>> traffic = List.of(() -> unrelated.deposit(FEW), () -> unrelated.repay(FEW));
        List<Operation> operations = List.of(
                new Operation("Deposit, ten regulars", round -> small.deposit(FEW), round -> large.deposit(FEW)),
                new Operation("Repayment, ten regulars", round -> small.repay(FEW), round -> large.repay(FEW)),
                new Operation("Deposit, any member", round -> small.deposit(FEW), round -> large.deposit(loans)),
                new Operation("Repayment, any member", round -> small.repay(FEW), round -> large.repay(loans)));

        rounds.take(
                server,
                comparison,
                traffic,
                stages,
                (state, samples) -> report.add(store, state, comparison.measure(samples, operations)));

        stages.announce("Checking the totals");
        small.checkTotals();
        large.checkTotals();
    }
}
