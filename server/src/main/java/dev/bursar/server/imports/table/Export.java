package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.List;

/**
 * The CSV that Bursar itself writes of what an import reads. A file with just these headers needs less guessing.
 *
 * @param keyedById whether its rows are named by ids, so that a last one named "total" is data
 */
public record Export(List<String> headers, boolean keyedById) {
    public static final Export NONE = new Export(List.of(), false);

    boolean isHeadedBy(Line header) {
        return header.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Cell::text)
                .toList()
                .equals(headers);
    }
}
