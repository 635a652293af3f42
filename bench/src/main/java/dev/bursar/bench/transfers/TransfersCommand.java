package dev.bursar.bench.transfers;

import dev.bursar.bench.Positive;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.Load;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.load.Timing;
import dev.bursar.bench.report.Hardware;
import dev.bursar.bench.report.ThroughputReport;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.RigOptions;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "transfers", description = "Durable transfers among 1,000 parties, singly and in batches.")
public final class TransfersCommand implements Callable<Integer> {

    private static final int BATCH_SIZE = 1_000;

    @Mixin
    RigOptions options = new RigOptions();

    @Mixin
    Timing timing = new Timing();

    @Option(names = "--no-baseline", description = "Skip pgbench.")
    boolean noBaseline;

    @Option(
            names = "--connections",
            paramLabel = "N",
            converter = Positive.class,
            description = "Connections that send single commands.")
    int connections = 32;

    @Option(
            names = "--batch-connections",
            paramLabel = "N",
            converter = Positive.class,
            description = "Connections that send batches.")
    int batchConnections = 4;

    enum Sending {
        single,
        batch
    }

    @Option(names = "--only", description = "Run one load only: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Sending only;

    @Override
    public Integer call() throws Exception {
        var report = new ThroughputReport();
        try (var rig = new Rig(options)) {
            if (!noBaseline) {
                report.baseline(rig.pgbench(timing.warmUp(), timing.measured()));
            }
            for (Store store : options.stores()) {
                try (ServerProcess server = rig.startServer(store, /* sandbox= */ false)) {
                    measure(server, store, report);
                }
            }
            System.out.printf("%s%n%s. %s. %s.%n", report.markdown(), Hardware.describe(), rig.describe(), timing);
        }
        return ExitCode.OK;
    }

    private void measure(ServerProcess server, Store store, ThroughputReport report) throws InterruptedException {
        Customers customers = Customers.register(server.admin());
        var books = new Books(server.admin(), Transfers.EVENT_TYPE, customers.totalFunds());
        List<Load> loads = loads(new Transfers(customers));
        Throughput.warmJit(server.port(), loads.get(0), books, timing);
        for (Load load : loads) {
            report.add(store, load.name(), Throughput.measure(server.port(), load, books, timing));
        }
    }

    private List<Load> loads(Transfers transfers) {
        var single = new Load("Single transfers, " + connections + " connections", connections, 1, transfers::single);
        var batch = new Load(
                "Batches of 1,000, " + batchConnections + " connections",
                batchConnections,
                BATCH_SIZE,
                () -> transfers.batch(BATCH_SIZE));
        return only == null ? List.of(single, batch) : List.of(only == Sending.single ? single : batch);
    }
}
