package dev.bursar.bench.deducts;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell of the table. Its numbers stay numbers, so that several runs have a median. */
record Figure(String format, List<Double> numbers) {
    static final Figure NONE = of("");

    static Figure of(String format, double... numbers) {
        return new Figure(format, DoubleStream.of(numbers).boxed().toList());
    }

    static Figure rate(double perSecond) {
        return of("%,.0f/s", perSecond);
    }

    static Figure millis(long nanos) {
        return of("%,.1f ms", nanos / 1e6);
    }

    static Figure seconds(Duration time) {
        return of("%.1f s", time.toMillis() / 1e3);
    }

    static Figure ratio(double figure, @Nullable Double reference, String name) {
        return reference == null ? NONE : of("%.2fx " + name, figure / reference);
    }

    /** Each number's own median, so that of a ratio is over ratios that were each taken within one run. */
    static Figure median(List<Figure> runs) {
        Figure first = runs.get(0);
        return of(
                first.format,
                IntStream.range(0, first.numbers.size())
                        .mapToDouble(n -> {
                            double[] sorted = runs.stream()
                                    .mapToDouble(run -> run.numbers.get(n))
                                    .sorted()
                                    .toArray();
                            return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
                        })
                        .toArray());
    }

    /** This figure's ratio to another of its kind, followed by that one. */
    Figure against(Figure reference) {
        return of("%.2fx ", numbers.get(0) / reference.numbers.get(0)).then(reference);
    }

    Figure then(Figure more) {
        return new Figure(
                format + more.format,
                Stream.concat(numbers.stream(), more.numbers.stream()).toList());
    }

    String text() {
        return String.format(Locale.ROOT, format, numbers.toArray());
    }
}
