package dev.bursar.bench.deducts;

import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The table of results. Each row is also shown as it comes. */
final class Figures {
    private final Table table = new Table("Measure", "Store", "Result", "Against");

    void add(String measure, Store store, String result, String against) {
        System.err.printf("  %s: %s  %s%n", measure, result, against);
        table.add(measure, store.toString(), result, against);
    }

    void add(String measure, String result) {
        table.add(measure, "", result);
    }

    String markdown() {
        return table.markdown();
    }

    static String rate(double perSecond) {
        return String.format(Locale.ROOT, "%,.0f/s", perSecond);
    }

    static String ratio(double figure, @Nullable Double reference, String name) {
        return reference == null ? "" : String.format(Locale.ROOT, "%.2fx %s", figure / reference, name);
    }

    static String millis(long nanos) {
        return String.format(Locale.ROOT, "%,.1f ms", nanos / 1e6);
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1e3);
    }
}
