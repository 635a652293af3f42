package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.List;

/** A row of a file, with the number that a spreadsheet shows for it. */
public record Line(int number, List<Cell> cells) {
    Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }
}
