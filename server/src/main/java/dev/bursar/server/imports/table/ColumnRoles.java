package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What the columns of a table are to its layout.
 *
 * @param keys those that say who or what a row is about
 * @param summed those that a row of totals adds up
 */
record ColumnRoles(ImportTable table, List<String> keys, List<String> summed) {
    private static final Set<String> KEYS = Set.of("party", "holder", "number", "period", "year");
    private static final Set<String> MONEY = Set.of("amount", "debit", "credit", "balance", "paid");

    static ColumnRoles of(ImportTable table, List<ImportColumn> columns) {
        List<ImportColumn> present =
                columns.stream().filter(column -> table.has(column.name())).toList();
        boolean creditIsAmount = table.has("credit")
                && Objects.equals(table.headers().get("credit"), table.headers().get("amount"));
        return new ColumnRoles(
                table,
                present.stream()
                        .filter(column -> !isSummed(column) && !column.name().equals("asset"))
                        .filter(column -> column.required() || KEYS.contains(column.name()))
                        .map(ImportColumn::name)
                        .toList(),
                present.stream()
                        .filter(ColumnRoles::isSummed)
                        .map(ImportColumn::name)
                        .filter(name -> !(name.equals("amount") && creditIsAmount))
                        .toList());
    }

    static boolean isSummed(ImportColumn column) {
        return column.summable() || MONEY.contains(column.name());
    }

    Cell cell(SourceRow row, String column) {
        return table.cell(row.line(), column);
    }

    boolean hasFigures(SourceRow row) {
        return summed.stream().anyMatch(column -> SourceRow.isNumber(cell(row, column)));
    }

    /** What its key cells say, other than that the row is a total or a balance. */
    List<String> names(SourceRow row) {
        TotalLabel label = row.label();
        return keys.stream()
                .map(column -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .map(RowWording::of)
                .filter(words -> !(label != null && label.words().equals(words)) && !RowWording.isBalance(words))
                .toList();
    }
}
