package dev.bursar.bench.report;

import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.compare.Samples;
import dev.bursar.bench.compare.ServerState;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Sets each operation's median time at the large size beside that at the small one. */
public final class ComparisonReport {

    private final Table table;

    /** Heads the columns with the two sizes, counted in a unit such as "holders". */
    public ComparisonReport(int small, int large, String unit) {
        table = new Table(
                "Operation",
                "Store",
                "Server",
                "Samples",
                String.format(Locale.ROOT, "%,d %s", small, unit),
                String.format(Locale.ROOT, "%,d %s", large, unit),
                "Ratio",
                "With catch-up",
                String.format(Locale.ROOT, "First at %,d", small),
                String.format(Locale.ROOT, "First at %,d", large));
    }

    /** Adds a row for each operation. */
    public void add(Store store, ServerState state, List<Contrast> contrasts) {
        for (Contrast contrast : contrasts) {
            Samples small = contrast.small();
            Samples large = contrast.large();
            table.add(
                    contrast.operation(),
                    store.toString(),
                    state.name(),
                    Integer.toString(large.count()),
                    millis(small.median()),
                    millis(large.median()),
                    ratio(large.median(), small.median()),
                    ratio(large.medianCaughtUp(), small.medianCaughtUp()),
                    millis(small.first()),
                    millis(large.first()));
        }
    }

    public String markdown() {
        return table.markdown();
    }

    static String ratio(Duration time, Duration reference) {
        return String.format(Locale.ROOT, "%.2fx", time.toNanos() / (double) reference.toNanos());
    }

    static String millis(Duration duration) {
        return String.format(Locale.ROOT, "%,.2f ms", duration.toNanos() / 1e6);
    }
}
