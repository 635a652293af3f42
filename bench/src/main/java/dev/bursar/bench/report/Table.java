package dev.bursar.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table, padded so that it also reads well in a terminal. */
public final class Table {

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        this.headings = List.of(headings);
    }

    /** Adds a row. The cells left off its end stay empty. */
    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public String markdown() {
        int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
        var text = new StringBuilder(line(headings, widths));
        text.append(line(IntStream.of(widths).mapToObj("-"::repeat).toList(), widths));
        rows.forEach(row -> text.append(line(row, widths)));
        return text.toString();
    }

    private int width(int column) {
        return rows.stream()
                .mapToInt(row -> cell(row, column).length())
                .reduce(headings.get(column).length(), Math::max);
    }

    private static String line(List<String> row, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> pad(cell(row, column), widths[column]))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static String pad(String cell, int width) {
        return cell + " ".repeat(width - cell.length());
    }
}
