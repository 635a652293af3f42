package dev.bursar.bench.invoices;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Stages;
import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.http.Request;
import dev.bursar.bench.report.MediansReport;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "invoices", description = "Each invoice filter's last page against its first, and overdue scans.")
public final class InvoicesCommand extends Workload {

    @Option(names = "--invoices", paramLabel = "N", description = "At least 2,000.")
    int invoices = 100_000;

    @Option(names = "--samples", paramLabel = "N", description = "Samples of each case.")
    int samples = 15;

    @Option(names = "--warm-up-rounds", paramLabel = "N", description = "Rounds before the samples.")
    int warmUp = 10;

    private final Stages stages = new Stages();

    @Override
    protected void run(Rig rig) throws Exception {
        if (invoices < Invoice.DUE_EARLY) {
            throw new BenchFailure("--invoices must be at least " + Invoice.DUE_EARLY + ", to fill the largest scan");
        }
        var lists = new MediansReport("Filter", "First page", "Last page");
        var scans = new MediansReport("Scan", overdueAmong(Invoice.DUE_EARLY), overdueAmong(invoices));

        rig.onEachStore(/* sandbox= */ true, (store, server) -> measure(server, store, lists, scans));
        System.out.printf(
                "%s%n%s%n%s. Medians of %d on one connection.%n",
                lists.markdown(), scans.markdown(), rig.describe(), samples);
    }

    private void measure(ServerProcess server, Store store, MediansReport lists, MediansReport scans)
            throws IOException {
        stages.announce("Loading");
        var market = new Market(server.admin(), invoices);
        market.load();
        stages.announce("Waiting for the read models");
        market.awaitReadModels();
        List<Operation> pages = Pages.ofEveryFilter(market);
        var comparison =
                new Comparison(server.port(), market.as(Market.ADMIN, Request.get("/v1/system/invoice-settings")));

        stages.announce("Measuring lists");
        comparison.measure(warmUp, pages);
        lists.add(store, comparison.measure(samples, pages));
        stages.announce("Measuring scans");
        scans.add(store, new Scans(market, comparison).measure(warmUp, samples));
    }

    private static String overdueAmong(int count) {
        return String.format(Locale.ROOT, "%,d overdue", Scans.fundedAmong(count));
    }
}
