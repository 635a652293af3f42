package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A row's kept cells, and what the whole of it showed of its part in the layout.
 *
 * @param first its first cell that is not empty
 * @param firstAt where that is in the file's row
 * @param filled how many cells are not empty
 * @param texts how many of those are neither a number nor a currency code
 */
record SourceRow(
        Line line,
        Cell first,
        int firstAt,
        int filled,
        int texts,
        @Nullable TotalLabel label,
        boolean balance) {
    static SourceRow of(Line whole, Line kept) {
        int firstAt = -1;
        int filled = 0;
        int texts = 0;
        TotalLabel label = null;
        boolean balance = false;
        for (int i = 0; i < whole.cells().size(); i++) {
            Cell cell = whole.cell(i);
            if (cell.isEmpty()) {
                continue;
            }
            firstAt = filled++ == 0 ? i : firstAt;
            if (!isNumber(cell) && !Header.isCurrency(cell.text())) {
                texts++;
                String words = RowWording.of(cell);
                TotalLabel here = TotalLabel.of(words);
                label = label == null || (here != null && here.certain() && !label.certain()) ? here : label;
                balance |= RowWording.isBalance(words);
            }
        }
        return new SourceRow(kept, whole.cell(Math.max(firstAt, 0)), firstAt, filled, texts, label, balance);
    }

    /** A word before a number, as in "Total 2024", is no currency. */
    static boolean isNumber(Cell cell) {
        Figure figure = Figure.of(cell);
        return figure != null
                && (figure.unit().length() < 3 || figure.unit().contains("$") || Header.isCurrency(figure.unit()));
    }

    boolean isAlone() {
        return filled == 1;
    }

    boolean isFooter() {
        return RowWording.isFooter(RowWording.of(first), isAlone());
    }
}
