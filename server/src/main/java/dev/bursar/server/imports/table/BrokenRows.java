package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows of a text file that a stray separator has split, or a stray quotation mark has joined. */
final class BrokenRows {
    private static final Pattern BEFORE_COMMA = Pattern.compile("[^\\d]{0,4}\\d{1,3}(?:\\.\\d{3})*");
    private static final Pattern AFTER_COMMA = Pattern.compile("(?:\\d{3}(?:\\.\\d+)?|\\d{1,2})(?: ?[^\\d]{1,3})?");

    private record Wide(int row, int cells, boolean spills, boolean splitsANumber) {}

    private final Line header;
    private final char separator;
    private final List<Integer> amounts;
    private final ImportFindings findings;
    private final List<Wide> wide = new ArrayList<>();
    private int narrowest = Integer.MAX_VALUE;

    /** @param amounts where the columns of figures are */
    BrokenRows(Line header, char separator, List<Integer> amounts, ImportFindings findings) {
        this.header = header;
        this.separator = separator;
        this.amounts = amounts;
        this.findings = findings;
    }

    void check(Line line, SourceRow row) {
        if (swallowsRows(line)) {
            throw findings.fatal(
                    line.number(),
                    "UnreadableFile",
                    "A quotation mark in this row swallows the rows after it. Remove it, or close it in its own cell.");
        }
        if (row.isAlone() || row.isFooter()) {
            return;
        }
        int width = header.cells().size();
        int cells = line.cells().size();
        boolean spills = line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        if (cells > width) {
            wide.add(new Wide(line.number(), cells, spills, amounts.stream().anyMatch(at -> splitsANumber(line, at))));
        } else if (amounts.stream().anyMatch(at -> header.cell(at + 1).isEmpty() && splitsANumber(line, at))) {
            tooManyCells(line.number());
        }
        if (row.label() == null) {
            narrowest = Math.min(narrowest, cells);
        }
    }

    /** Cells that every row has are the tool's habit, unless they look like the halves of numbers. */
    void report() {
        boolean split = wide.stream().allMatch(Wide::splitsANumber)
                || wide.stream().anyMatch(row -> row.spills() && row.splitsANumber());
        for (Wide row : wide) {
            if (row.cells() > narrowest || (split && row.splitsANumber())) {
                tooManyCells(row.row());
            } else if (row.spills()) {
                findings.warn("Every row has more cells than the header. Those past its end were ignored.");
            }
        }
    }

    private boolean splitsANumber(Line line, int at) {
        return separator == ','
                && BEFORE_COMMA.matcher(line.cell(at).text()).matches()
                && AFTER_COMMA.matcher(line.cell(at + 1).text()).matches();
    }

    private boolean swallowsRows(Line line) {
        int broken = IntStream.range(0, line.cells().size())
                .filter(i -> line.cell(i).text().indexOf('\n') >= 0)
                .findFirst()
                .orElse(-1);
        if (broken < 0) {
            return false;
        }
        // A separator in a quoted cell of its own is no boundary.
        List<String> lines = line.cells().stream()
                .map(Cell::text)
                .map(text -> text.indexOf('\n') < 0 ? text.replace(separator, '.') : text)
                .collect(Collectors.joining(String.valueOf(separator)))
                .lines()
                .toList();
        // One of its lines rightly holds the row's own figure.
        return lines.stream().filter(this::looksLikeARow).count() > 1;
    }

    private boolean looksLikeARow(String text) {
        String[] cells = text.split(Pattern.quote(String.valueOf(separator)), -1);
        return cells.length >= header.cells().size()
                && amounts.stream()
                        .anyMatch(at ->
                                !cells[at].startsWith(" ") && SourceRow.isNumber(Cell.of(cells[at].replace("\"", ""))));
    }

    private void tooManyCells(int row) {
        findings.problem(
                row,
                null,
                null,
                "TooManyCells",
                "The row has more cells than the header. Put quotation marks round a value that holds the separator.");
    }
}
