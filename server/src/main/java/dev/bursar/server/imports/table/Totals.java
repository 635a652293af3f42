package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Tells a last row of totals from a last row of data. */
final class Totals {
    private static final Pattern LABEL =
            Pattern.compile("(?i)(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt(?:summe)?|totaa?le?|somme|suma)"
                    + "(?: (?:amount|due|revenue|shares|units|calls|general|général|outstanding))?(?: ?\\(.*\\))? ?:?");

    /** "Total received" may also be a firm's name, so it counts only beside the sum. */
    private static final Pattern PERHAPS_A_LABEL = Pattern.compile("(?i)(?:grand |sub-? ?)?totals?[ :].*");

    private Totals() {}

    static boolean isLabelled(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(Totals::isLabel);
    }

    /** It names nobody and nothing, and either says that it is a total or holds the sum of the rows above. */
    static boolean end(ImportTable table, List<ImportColumn> columns, boolean labelled) {
        Line last = table.rows().get(table.rows().size() - 1);
        List<Cell> names = columns.stream()
                .filter(column -> column.required()
                        && !column.summable()
                        && !column.name().equals("asset"))
                .map(column -> table.cell(last, column.name()))
                .filter(cell -> !cell.isEmpty() && !isLabel(cell))
                .toList();
        return (names.isEmpty() && labelled)
                || (names.stream()
                                .allMatch(cell ->
                                        PERHAPS_A_LABEL.matcher(cell.plain()).matches())
                        && columns.stream()
                                .filter(ImportColumn::summable)
                                .anyMatch(column -> endsInSum(table, column)));
    }

    private static boolean isLabel(Cell cell) {
        return LABEL.matcher(cell.plain()).matches();
    }

    private static boolean endsInSum(ImportTable table, ImportColumn column) {
        return Arrays.stream(DecimalMark.values()).anyMatch(mark -> {
            List<BigDecimal> values = table.cells(column.name())
                    .map(Figure::of)
                    .filter(Objects::nonNull)
                    .map(figure -> figure.with(mark))
                    .filter(Objects::nonNull)
                    .toList();
            int last = values.size() - 1;
            return values.size() == table.rows().size()
                    && values.subList(0, last).stream()
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                                    .compareTo(values.get(last))
                            == 0;
        });
    }
}
