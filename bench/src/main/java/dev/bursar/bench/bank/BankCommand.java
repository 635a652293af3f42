package dev.bursar.bench.bank;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Stages;
import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.time.Duration;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bank",
        description = "Booking a large statement with few parties and with many, and making a large payment file.")
public final class BankCommand extends Workload {
    private static final int MOST_PAYOUTS = 10_000;

    @Option(names = "--entries", paramLabel = "N", description = "Entries in a statement.")
    int entries = 20_000;

    @Option(names = "--parties", paramLabel = "N", description = "Parties for the last statement. At least 10.")
    int parties = 100_000;

    @Option(names = "--payouts", paramLabel = "N", description = "Payouts in the file. At most 10,000.")
    int payouts = MOST_PAYOUTS;

    private final Stages stages = new Stages();
    private final Table table = new Table("Measure", "Store", "Answered", "Read models caught up");

    @Override
    protected void run(Rig rig) throws Exception {
        if (parties < Treasurer.REGULARS || payouts > MOST_PAYOUTS) {
            throw new BenchFailure("--parties must be at least 10, and --payouts at most 10,000");
        }

        rig.onEachStore(/* sandbox= */ false, (store, server) -> measure(new Treasurer(server.admin()), store));
        System.out.printf("%s%n%s. One run a row.%n", table.markdown(), rig.describe());
    }

    private void measure(Treasurer treasurer, Store store) throws InterruptedException {
        add(statementFor(Treasurer.REGULARS) + ", new server", store, treasurer.bookReceipts(entries));
        add(statementFor(Treasurer.REGULARS), store, treasurer.bookReceipts(entries));
        treasurer.registerUpTo(parties);
        add(statementFor(parties), store, treasurer.bookReceipts(entries));

        treasurer.requestPayouts(payouts);
        Treasurer.SentFile file = treasurer.sendPayouts(payouts);
        add(String.format(Locale.ROOT, "Make and download a file of %,d payouts", payouts), store, file.took());
        add("Settle it by one debit", store, treasurer.settle(file));

        stages.announce("Verifying the books");
        treasurer.verify();
    }

    private String statementFor(int payers) {
        return String.format(Locale.ROOT, "Book and match %,d entries, %,d parties", entries, payers);
    }

    private void add(String measure, Store store, Treasurer.Took took) {
        stages.announce(measure + ": " + seconds(took.answered()));
        table.add(measure, store.toString(), seconds(took.answered()), seconds(took.readable()));
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1e3);
    }
}
