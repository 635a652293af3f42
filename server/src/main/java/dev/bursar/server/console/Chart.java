package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** A drawing in a box of 640 by 220. Its coordinates are for the eye only; every figure shown is exact. */
public record Chart(
        String description,
        List<Label> levels,
        List<Label> ticks,
        List<Bar> bars,
        String line,
        List<Label> dots,
        List<Key> keys) {
    private static final int LEFT = 70;
    private static final int WIDTH = 555;
    private static final int TOP = 20;
    private static final int HEIGHT = 170;
    private static final int MOST_TICKS = 6;

    public record Label(long x, long y, String text) {}

    public record Bar(long x, long y, long width, long height, int series, String text, boolean marked) {
        long middle() {
            return x + width / 2;
        }

        long above() {
            return y - 7;
        }
    }

    public record Key(String style, String text) {}

    /** A value, and how it reads. A mark draws the eye to it. */
    public record Point(double along, double value, String text, boolean marked) {}

    /** Groups of bars side by side, one bar for each series. */
    public static Chart bars(String description, Map<String, List<Point>> groups, List<Key> keys) {
        double top = roundUp(groups.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Point::value)
                .max()
                .orElse(0));
        double step = (double) WIDTH / groups.size();
        List<Bar> bars = new ArrayList<>();
        List<Label> ticks = new ArrayList<>();
        int group = 0;
        for (Map.Entry<String, List<Point>> each : groups.entrySet()) {
            double middle = LEFT + step * (group + 0.5);
            double width = Math.min(56, step * 0.7 / each.getValue().size());
            for (int series = 0; series < each.getValue().size(); series++) {
                Point point = each.getValue().get(series);
                long y = y(point.value(), top);
                bars.add(new Bar(
                        Math.round(middle + width * (series - each.getValue().size() / 2.0)),
                        y,
                        Math.max(1, Math.round(width) - 1),
                        TOP + HEIGHT - y,
                        series,
                        point.text(),
                        point.marked()));
            }
            if (group++ % Math.ceil((double) groups.size() / MOST_TICKS) == 0) {
                ticks.add(new Label(Math.round(middle), 0, each.getKey()));
            }
        }
        return new Chart(description, levels(top, ""), ticks, bars, "", List.of(), keys);
    }

    /** A line through points that lie from 0 to 1 along the axis, with a dot on the marked ones. */
    public static Chart line(
            String description, List<Point> points, DoubleFunction<String> tick, String unit, List<Key> keys) {
        double top = roundUp(points.stream().mapToDouble(Point::value).max().orElse(0));
        return new Chart(
                description,
                levels(top, unit),
                DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                        .mapToObj(along -> new Label(x(along), 0, tick.apply(along)))
                        .toList(),
                List.of(),
                points.stream()
                        .filter(point -> !point.marked())
                        .map(point -> x(point.along()) + "," + y(point.value(), top))
                        .collect(joining(" ")),
                points.stream()
                        .filter(Point::marked)
                        .map(point -> new Label(x(point.along()), y(point.value(), top), point.text()))
                        .toList(),
                keys);
    }

    private static List<Label> levels(double top, String unit) {
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
        compact.setMaximumFractionDigits(2);
        return DoubleStream.of(0, top / 2, top)
                .mapToObj(level -> new Label(LEFT, y(level, top), compact.format(level) + unit))
                .toList();
    }

    private static double roundUp(double highest) {
        double magnitude = Math.pow(10, Math.floor(Math.log10(highest)));
        return highest <= 0 ? 1 : Math.ceil(highest / magnitude * 5) / 5 * magnitude;
    }

    private static long x(double along) {
        return Math.round(LEFT + WIDTH * along);
    }

    private static long y(double value, double top) {
        return Math.round(TOP + HEIGHT * (1 - value / top));
    }
}
