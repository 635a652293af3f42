package dev.bursar.core.console.screen;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Figures that the browser draws. The drawing is for the eye only: the same figures stand beneath it, exact, in a table. */
public final class Chart implements Part {
    public enum Kind {
        bars,
        line,
        steps
    }

    /** What lies along the bottom: a label for each point, times, or percentages. */
    public enum Axis {
        labels,
        time,
        percent
    }

    private record Point(double x, String label, List<Shown> values) {}

    private record Flag(double x, String text) {}

    private final Kind kind;
    private final Axis axis;
    private final String along;
    private final List<String> series;
    private final List<Point> points = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();

    private Chart(Kind kind, Axis axis, String along, String... series) {
        this.kind = kind;
        this.axis = axis;
        this.along = along;
        this.series = List.of(series);
    }

    /** Groups of bars, with one bar for each of up to four series. All its values must have one unit. */
    public static Chart bars(String along, String... series) {
        return new Chart(Kind.bars, Axis.labels, along, series);
    }

    public static Chart overTime(Kind kind, String... series) {
        return new Chart(kind, Axis.time, "Date", series);
    }

    public static Chart overPercent(String along, String... series) {
        return new Chart(Kind.line, Axis.percent, along, series);
    }

    /** The next group of bars. {@link Shown#NONE} leaves a gap. */
    public Chart add(String label, Shown... values) {
        return add(points.size(), label, values);
    }

    /** The next point in time. */
    public Chart add(Instant time, Shown label, Shown... values) {
        return add((double) time.getEpochSecond(), label.text(), values);
    }

    public Chart add(double x, String label, Shown... values) {
        points.add(new Point(x, label, List.of(values)));
        return this;
    }

    /** A labelled line across the chart, such as today's. */
    public Chart flag(Instant time, String text) {
        return flag((double) time.getEpochSecond(), text);
    }

    /** The same at a percentage, or at the number of a group of bars, from 0. */
    public Chart flag(double x, String text) {
        flags.add(new Flag(x, text));
        return this;
    }

    public String description() {
        return String.join(" and ", series) + " by " + along.toLowerCase(Locale.ROOT);
    }

    public DataTable<?> table() {
        DataTable<Point> table = DataTable.of(points).column(along, point -> Shown.label(point.label()));
        IntStream.range(0, series.size())
                .forEach(index ->
                        table.number(series.get(index), point -> point.values().get(index)));
        return table;
    }

    /** What {@code charts.js} reads. */
    public String json() {
        ObjectNode chart = JsonNodeFactory.instance
                .objectNode()
                .put("kind", kind.name())
                .put("axis", axis.name())
                .put("along", along);
        chart.put(
                "percent",
                points.stream().anyMatch(point -> point.values().get(0).text().endsWith("%")));
        series.forEach(chart.putArray("series")::add);
        ArrayNode marks = chart.putArray("flags");
        flags.forEach(flag -> marks.addObject().put("x", flag.x()).put("text", flag.text()));
        ArrayNode all = chart.putArray("points");
        for (Point point : points) {
            ObjectNode each = all.addObject().put("x", point.x()).put("label", point.label());
            ArrayNode values = each.putArray("values");
            point.values()
                    .forEach(value -> values.addArray().add(value.number()).add(value.text()));
        }
        return chart.toString();
    }

    @Override
    public boolean isEmpty() {
        return points.isEmpty();
    }
}
