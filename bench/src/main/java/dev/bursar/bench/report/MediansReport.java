package dev.bursar.bench.report;

import static dev.bursar.bench.report.ComparisonReport.millis;
import static dev.bursar.bench.report.ComparisonReport.ratio;

import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import java.util.List;

/** Two cases' median times and their ratio, for operations that leave nothing to catch up with. */
public final class MediansReport {
    private final Table table;

    public MediansReport(String operation, String smallCase, String largeCase) {
        table = new Table(operation, "Store", smallCase, largeCase, "Ratio");
    }

    public void add(Store store, List<Contrast> contrasts) {
        for (Contrast contrast : contrasts) {
            Duration small = contrast.small().median();
            Duration large = contrast.large().median();
            table.add(contrast.operation(), store.toString(), millis(small), millis(large), ratio(large, small));
        }
    }

    public String markdown() {
        return table.markdown();
    }
}
