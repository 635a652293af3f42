package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The data rows of a file, cut down to the columns that were looked for.
 *
 * @param headers the file's header for each column that it has
 * @param places where each of those columns is in a row
 * @param exported whether it is headed as Bursar's own {@link Export} is
 */
public record ImportTable(
        int headerRow, Map<String, String> headers, Map<String, Integer> places, List<Line> rows, boolean exported) {
    public boolean has(String column) {
        return places.containsKey(column);
    }

    public Cell cell(Line row, String column) {
        Integer place = places.get(column);
        return place == null ? Cell.EMPTY : row.cell(place);
    }

    public Stream<Cell> cells(String column) {
        return rows.stream().map(row -> cell(row, column));
    }

    /** The currency that the column's header names, or empty. */
    public String unitOf(String column) {
        return Header.unitOf(headers.getOrDefault(column, ""));
    }
}
