package dev.bursar.bench.report;

import dev.bursar.bench.load.Tally;
import dev.bursar.bench.load.Throughput;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets each load's throughput beside the baseline, and H2's beside PostgreSQL's. */
public final class ThroughputReport {

    private record Row(Store store, String load) {}

    private final Map<Row, Throughput> results = new LinkedHashMap<>();
    private @Nullable Double baseline;

    public void baseline(double transactionsPerSecond) {
        baseline = transactionsPerSecond;
    }

    public void add(Store store, String load, Throughput result) {
        results.put(new Row(store, load), result);
    }

    public String markdown() {
        var table = new Table(
                "Load", "Store", "Per second", "To pgbench", "To PostgreSQL", "p50", "p99", "Catch-up", "Overloaded");
        if (baseline != null) {
            table.add("pgbench debit-credit", Store.POSTGRESQL.toString(), whole(baseline));
        }
        results.forEach((row, result) -> {
            double rate = result.commandsPerSecond();
            Tally tally = result.tally();
            table.add(
                    row.load(),
                    row.store().toString(),
                    whole(rate),
                    ratio(rate, baseline),
                    ratio(rate, rateOnPostgres(row)),
                    millis(tally.latencyAt(50)),
                    millis(tally.latencyAt(99)),
                    millis(result.catchingUp()),
                    Long.toString(tally.overloads()));
        });
        return table.markdown();
    }

    private @Nullable Double rateOnPostgres(Row row) {
        Throughput other = results.get(new Row(Store.POSTGRESQL, row.load()));
        return other == null || row.store() == Store.POSTGRESQL ? null : other.commandsPerSecond();
    }

    private static String whole(double rate) {
        return String.format(Locale.ROOT, "%,.0f", rate);
    }

    private static String ratio(double rate, @Nullable Double reference) {
        return reference == null ? "" : String.format(Locale.ROOT, "%.2fx", rate / reference);
    }

    private static String millis(Duration duration) {
        return String.format(Locale.ROOT, "%,.1f ms", duration.toNanos() / 1e6);
    }
}
