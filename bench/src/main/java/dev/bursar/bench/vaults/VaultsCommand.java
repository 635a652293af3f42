package dev.bursar.bench.vaults;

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
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "vaults", description = "A vault's charges and refunds after many request ids, against a new vault's.")
public final class VaultsCommand extends Workload {

    @Mixin
    Rounds rounds = new Rounds();

    @Option(names = "--requests", paramLabel = "N", description = "Request ids that the large vault has taken.")
    int requests = 1_000_000;

    private final Stages stages = new Stages();

    @Override
    protected void run(Rig rig) throws Exception {
        var report = new ComparisonReport(0, requests, "request ids");

        rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(server, store, report));
        System.out.printf("%s%n%s. Medians on one connection.%n", report.markdown(), rig.describe());
    }

    private void measure(ServerProcess server, Store store, ComparisonReport report)
            throws IOException, InterruptedException {
        stages.announce("Loading");
        Customer customer = Customer.register(server.admin());
        Vault unrelated = Vault.withCharges(customer, "unrelated", 0);
        Vault fresh = Vault.withCharges(customer, "fresh", 0);
        Vault busy = Vault.withCharges(customer, "busy", requests);
        stages.announce("Waiting for the read models");
        customer.awaitReadModels();

        var comparison = new Comparison(server.port(), unrelated.view());
        List<Supplier<Probe>> traffic = List.of(unrelated::charge, unrelated::refund);
        List<Operation> operations = List.of(
                new Operation("Charge", round -> fresh.charge(), round -> busy.charge()),
                new Operation("Refund", round -> fresh.refund(), round -> busy.refund()));

        rounds.take(
                server,
                comparison,
                traffic,
                stages,
                (state, samples) -> report.add(store, state, comparison.measure(samples, operations)));

        stages.announce("Checking the totals");
        fresh.checkTotals();
        busy.checkTotals();
    }
}
