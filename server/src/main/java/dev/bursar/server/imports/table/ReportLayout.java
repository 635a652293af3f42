package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reduces a report to its detail rows. */
final class ReportLayout {
    private static final int MOST_ROWS_NAMED = 20;

    private ReportLayout() {}

    static ImportTable details(
            ImportTable table, List<ImportColumn> columns, List<SourceRow> source, ImportFindings findings) {
        ColumnRoles roles = ColumnRoles.of(table, columns);
        List<Integer> notes = new ArrayList<>();
        List<SourceRow> rows = new ArrayList<>();
        for (SourceRow row : source) {
            if (row.isFooter() || (row.balance() && roles.names(row).isEmpty())) {
                notes.add(row.line().number());
            } else {
                rows.add(row);
            }
        }
        Headings headings = new Headings(roles, columns, rows, table.headerRow());
        Set<Integer> totals = new Totals(roles, headings, findings).find(rows);

        List<String> supplied = headings.columns();
        List<Line> details = new ArrayList<>();
        Set<String> used = new TreeSet<>();
        for (SourceRow row : rows) {
            if (headings.has(row)) {
                headings.enter(row);
                notes.add(row.line().number());
            } else if (totals.contains(row.line().number())) {
                headings.passTotal(row);
            } else if (supplied.isEmpty()) {
                details.add(row.line());
            } else {
                List<Cell> cells = new ArrayList<>(row.line().cells());
                for (String column : supplied) {
                    Cell cell = headings.cell(row, column);
                    cells.add(cell);
                    if (!cell.equals(roles.cell(row, column))) {
                        used.add(column);
                    }
                }
                details.add(new Line(row.line().number(), cells));
            }
        }
        Map<String, Integer> places = new HashMap<>(table.places());
        for (String column : used) {
            places.put(column, details.get(0).cells().size() - supplied.size() + supplied.indexOf(column));
            findings.warn("Rows with no %s took it from the heading above them.".formatted(column));
        }
        warnSkipped(findings, notes.stream().sorted().toList(), "a heading or a note", "headings or notes");
        return new ImportTable(table.headerRow(), table.headers(), places, details, table.exported());
    }

    static void warnSkipped(ImportFindings findings, List<Integer> rows, String one, String several) {
        if (rows.size() == 1) {
            findings.warn("Row %d was skipped as %s.".formatted(rows.get(0), one));
        } else if (!rows.isEmpty()) {
            findings.warn("Rows %s%s were skipped as %s."
                    .formatted(
                            rows.stream()
                                    .limit(MOST_ROWS_NAMED)
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(", ")),
                            rows.size() > MOST_ROWS_NAMED ? " and " + (rows.size() - MOST_ROWS_NAMED) + " more" : "",
                            several));
        }
    }
}
