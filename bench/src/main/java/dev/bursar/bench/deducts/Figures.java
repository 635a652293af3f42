package dev.bursar.bench.deducts;

import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Store;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The table of results. A row that is added in several runs has their median. Each is also shown as it comes. */
final class Figures {
    private record Row(String measure, String store) {}

    private record Reading(Figure result, Figure against) {}

    private final Map<Row, List<Reading>> rows = new LinkedHashMap<>();

    void add(String measure, Store store, Figure result, Figure against) {
        add(new Row(measure, store.toString()), new Reading(result, against));
    }

    void add(String measure, Figure result) {
        add(new Row(measure, ""), new Reading(result, Figure.NONE));
    }

    private void add(Row row, Reading reading) {
        System.err.printf(
                "  %s: %s  %s%n",
                row.measure(), reading.result().text(), reading.against().text());
        rows.computeIfAbsent(row, first -> new ArrayList<>()).add(reading);
    }

    String markdown() {
        Table table = rows.values().stream().anyMatch(runs -> runs.size() > 1)
                ? new Table("Measure", "Store", "Median", "Against", "Each run")
                : new Table("Measure", "Store", "Result", "Against");
        rows.forEach((row, runs) -> table.add(
                row.measure(),
                row.store(),
                Figure.median(runs.stream().map(Reading::result).toList()).text(),
                Figure.median(runs.stream().map(Reading::against).toList()).text(),
                runs.stream().map(run -> run.result().text()).collect(Collectors.joining("; "))));
        return table.markdown();
    }
}
