package dev.bursar.bench.loans;

import dev.bursar.bench.Stages;
import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.compare.Rounds;
import dev.bursar.bench.report.ComparisonReport;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "loans",
        description =
                "Deposits and repayments in a pool with many lenders and loans, against ten; and a loan of 360 instalments, against one of 2.")
public final class LoansCommand extends Workload {
    private static final int FEW = 10;

    @Mixin
    Rounds rounds = new Rounds();

    @Option(
            names = "--loans",
            paramLabel = "N",
            description = "Active loans in the large pool, which has as many lenders. At least 10.")
    int loans = 100_000;

    enum Subject {
        pools,
        instalments
    }

    @Option(
            names = "--compare",
            split = ",",
            paramLabel = "SUBJECT",
            description = "What to compare: pools, instalments or both.")
    List<Subject> subjects = new ArrayList<>(List.of(Subject.values()));

    private final Stages stages = new Stages();

    @Override
    protected void run(Rig rig) throws Exception {
        for (Subject subject : subjects) {
            boolean pools = subject == Subject.pools;
            var report = pools
                    ? new ComparisonReport(FEW, loans, "loans")
                    : new ComparisonReport(InstalmentLoans.FEWEST, InstalmentLoans.MOST, "instalments");

            rig.onEachStore(
                    /* sandbox= */ false, (store, server) -> {
                        if (pools) {
                            measurePools(server, store, report);
                        } else {
                            measureInstalments(server, store, report);
                        }
                    });
            System.out.printf("%s%n%s. Medians on one connection.%n", report.markdown(), rig.describe());
        }
    }

    private void measureInstalments(ServerProcess server, Store store, ComparisonReport report)
            throws IOException, InterruptedException {
        stages.announce("Loading");
        Platform platform = Platform.register(server.admin());
        int count = Math.toIntExact(rounds.samplesInAll());
        var unrelated = InstalmentLoans.open(platform, "unrelated", 12, count);
        var small = InstalmentLoans.open(platform, "short", InstalmentLoans.FEWEST, count);
        var large = InstalmentLoans.open(platform, "long", InstalmentLoans.MOST, count);
        platform.awaitReadModels();

        var comparison = new Comparison(server.port(), unrelated.view());
        List<Operation> operations = List.of(
                new Operation("Load and repay", round -> small.repayAnother(), round -> large.repayAnother()),
                new Operation("Repay again", round -> small.repayAgain(), round -> large.repayAgain()),
                new Operation("Read the loan", round -> small.read(), round -> large.read()));
        rounds.take(
                server,
                comparison,
                List.of(unrelated::repayAnother, unrelated::read),
                stages,
                (state, samples) -> report.add(store, state, comparison.measure(samples, operations)));
        small.checkTotals();
        large.checkTotals();
    }

    private void measurePools(ServerProcess server, Store store, ComparisonReport report)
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
