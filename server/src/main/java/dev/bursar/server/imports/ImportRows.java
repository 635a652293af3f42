package dev.bursar.server.imports;

import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table being read. A cell that cannot be read becomes a problem, and comes back as null. */
public final class ImportRows {
    private static final int PREVIEW_ROWS = 20;
    private static final int LONGEST_CELL = 4096;
    private static final Pattern SHEET_ERROR =
            Pattern.compile("#(?:N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{3,})");

    private final ImportTable table;
    private final Reading reading;
    private final ImportFindings findings;
    private final Directory directory;
    private final Map<Integer, Map<String, String>> preview = new TreeMap<>();

    ImportRows(ImportTable table, Reading reading, ImportFindings findings, Directory directory) {
        this.table = table;
        this.reading = reading;
        this.findings = findings;
        this.directory = directory;
        table.rows().stream().limit(PREVIEW_ROWS).forEach(row -> preview.put(row.number(), new LinkedHashMap<>()));
    }

    public <T> @Nullable T read(Line row, String column, Function<Cell, T> parser) {
        Cell cell = table.cell(row, column);
        try {
            if (cell.isEmpty()) {
                throw new BadCell("MissingValue", column + " is empty.");
            }
            if (cell.text().length() > LONGEST_CELL) {
                throw new BadCell("InvalidValue", "This is longer than " + LONGEST_CELL + " characters.");
            }
            if (SHEET_ERROR.matcher(cell.text()).matches()) {
                throw new BadCell(
                        "InvalidValue",
                        "This is a spreadsheet's error, or a formula that was saved without its value.");
            }
            T value = parser.apply(cell);
            show(row, column, value);
            return value;
        } catch (BadCell bad) {
            problem(row, column, bad.code(), bad.detail());
            return null;
        }
    }

    public <T> @Nullable T optional(Line row, String column, Function<Cell, T> parser) {
        return table.cell(row, column).isEmpty() ? null : read(row, column, parser);
    }

    /** Sets what the preview shows for a cell. */
    void show(Line row, String column, Object value) {
        Map<String, String> shown = preview.get(row.number());
        if (shown != null) {
            shown.put(column, value instanceof Directory.Asset asset ? asset.id() : value.toString());
        }
    }

    public void problem(Line row, String column, String code, String detail) {
        findings.problem(row.number(), column, table.cell(row, column).text(), code, detail);
    }

    /** Whether a key that an earlier row had may be added to it. */
    public boolean mayRepeat(Line row, String column, Line earlier) {
        if (reading.duplicates() == Reading.Duplicates.sum) {
            findings.warn("Row %d was added to row %d, which has the same %s."
                    .formatted(row.number(), earlier.number(), column));
            return true;
        }
        problem(
                row,
                column,
                "Duplicate",
                "Row %d has the same %s. Send duplicates=sum to add them up.".formatted(earlier.number(), column));
        return false;
    }

    public Numbers numbers(String column) {
        return numbers(column, null);
    }

    public Numbers numbers(String column, @Nullable DecimalMark usual) {
        return new Numbers(table.cells(column), reading.decimal() == null ? usual : reading.decimal(), findings::warn);
    }

    public Dates dates(String column) {
        return new Dates(table.cells(column), reading.dateOrder(), findings::warn);
    }

    @Nullable
    List<Map<String, String>> preview() {
        return reading.preview() ? List.copyOf(preview.values()) : null;
    }

    public List<Line> all() {
        return table.rows();
    }

    public ImportTable table() {
        return table;
    }

    Reading reading() {
        return reading;
    }

    public ImportFindings findings() {
        return findings;
    }

    public Directory directory() {
        return directory;
    }
}
