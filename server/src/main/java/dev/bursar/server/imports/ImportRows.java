package dev.bursar.server.imports;

import static java.util.Objects.requireNonNull;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportProblem;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table being read. A cell that cannot be read becomes a problem, and comes back as null. */
public final class ImportRows {
    private static final int PREVIEW_ROWS = 20;
    private static final int LONGEST_CELL = 4096;
    private static final Pattern SHEET_ERROR =
            Pattern.compile("#(?:N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{3,})");

    private final byte[] bytes;
    private final ImportTable table;
    private final Reading reading;
    private final ImportFindings findings;
    private final Directory directory;
    private final Set<String> mapped;
    private final SkippedRows skipped;
    private final List<Line> kept;
    private final Map<String, String> columnsRead;
    private final Notes notes;
    /** The column that is read when "amount" is asked for. */
    private final String amountColumn;

    /**
     * What has been noted of the rows, by their numbers.
     *
     * @param broken those that had a problem before any cell was read, so that their cells say nothing
     * @param joined the rows that have become part of an earlier one
     */
    private record Notes(
            Set<Integer> broken,
            Set<Integer> faulty,
            Set<Integer> notEligible,
            Map<Integer, List<Integer>> joined,
            Map<Integer, Map<String, String>> preview) {}

    ImportRows(byte[] bytes, FileTable file, Options options, SkippedRows skipped, Directory directory) {
        this.bytes = bytes;
        this.table = file.table();
        this.reading = options.reading();
        this.mapped = options.mapped().keySet();
        this.skipped = skipped;
        this.directory = directory;
        findings = new ImportFindings();
        kept = table.rows().stream().filter(row -> !skipped.has(row.number())).toList();
        columnsRead = new LinkedHashMap<>(table.headers());
        notes = new Notes(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashMap<>(), new TreeMap<>());
        amountColumn = "amount";
        kept.stream().limit(PREVIEW_ROWS).forEach(row -> notes.preview().put(row.number(), new LinkedHashMap<>()));
        if (skipped.count() > 0) {
            findings.warn(skipped.warning(directory));
        }
        takeOver(file.findings());
    }

    /** The same rows, seen through other columns. */
    private ImportRows(ImportRows rows, Map<String, String> headers, Map<String, Integer> places, String amountColumn) {
        table = new ImportTable(rows.table.headerRow(), headers, places, rows.table.rows(), rows.table.exported());
        bytes = rows.bytes;
        reading = rows.reading;
        mapped = rows.mapped;
        skipped = rows.skipped;
        directory = rows.directory;
        findings = rows.findings;
        kept = rows.kept;
        columnsRead = rows.columnsRead;
        notes = rows.notes;
        this.amountColumn = amountColumn;
    }

    private ImportRows withAmountFrom(String column) {
        Map<String, String> headers = new HashMap<>(table.headers());
        Map<String, Integer> places = new HashMap<>(table.places());
        headers.put("amount", header(column));
        places.put("amount", requireNonNull(places.get(column)));
        return new ImportRows(this, headers, places, column);
    }

    /** The same rows as if the file lacked these columns, which turned out to mean something else. */
    public ImportRows without(List<String> columns) {
        Map<String, String> headers = new HashMap<>(table.headers());
        Map<String, Integer> places = new HashMap<>(table.places());
        columns.forEach(headers::remove);
        columns.forEach(places::remove);
        columns.forEach(this::passOver);
        return new ImportRows(this, headers, places, amountColumn);
    }

    /** The file as it was sent, for a recipe that reads it itself. */
    public byte[] file() {
        return bytes;
    }

    /** Adds to the preview of a file that is no table. */
    public void addToPreview(Supplier<Map<String, String>> row) {
        if (notes.preview().size() < PREVIEW_ROWS) {
            notes.preview().put(notes.preview().size(), row.get());
        }
    }

    /** Only the first problems are kept, and rows can be left out only if all are known. */
    private void takeOver(ImportFindings earlier) {
        earlier.warnings().forEach(findings::warn);
        List<ImportProblem> problems = earlier.problems();
        for (ImportProblem problem : problems) {
            notes.broken().add(problem.row());
            if (problems.size() == earlier.count()
                    && problem.row() > table.headerRow()
                    && skipped.covers(problem.code())) {
                skipped.add(problem.row());
            } else {
                findings.problem(problem.row(), problem.column(), problem.value(), problem.code(), problem.detail());
            }
        }
    }

    public <T> @Nullable T read(Line row, String column, Function<Cell, T> parser) {
        Cell cell = table.cell(row, column);
        try {
            if (cell.isEmpty() && notes.notEligible().contains(row.number())) {
                // A draft has no number yet, and a bank's fee no payer.
                return null;
            }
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
    public void show(Line row, String column, Object value) {
        Map<String, String> shown = notes.preview().get(row.number());
        if (shown != null) {
            shown.put(column, value instanceof Directory.Asset asset ? asset.id() : value.toString());
        }
    }

    public void problem(Line row, String column, String code, String detail) {
        if (notes.broken().contains(row.number())) {
            return;
        }
        notes.faulty().add(row.number());
        if (skipped.covers(code)) {
            skipped.add(row.number());
            notes.joined().getOrDefault(row.number(), List.of()).forEach(skipped::add);
        } else {
            boolean aside = column.equals("amount") && !amountColumn.equals(column);
            String whole = aside
                    ? "%s It is under %s, which ignore=%2$s passes over.".formatted(detail, header(column))
                    : detail;
            findings.problem(row.number(), column, table.cell(row, column).text(), code, whole);
        }
    }

    /** Notes that the row is not one to book. The first reason is enough. */
    public void notEligible(Line row, String column, String why) {
        if (notes.notEligible().add(row.number())) {
            String ignore =
                    column.equals("amount") ? "" : ", or ignore=%s to pass over this column".formatted(header(column));
            problem(
                    row,
                    column,
                    "RowNotEligible",
                    "%s Send skip=RowNotEligible to leave such rows out%s.".formatted(why, ignore));
        }
    }

    /** Whether no problem has been noted of the row. */
    public boolean isSound(Line row) {
        return !notes.faulty().contains(row.number()) && !notes.broken().contains(row.number());
    }

    /** From now on, the row is left out if the earlier one is. */
    public void join(Line row, Line earlier) {
        notes.joined()
                .computeIfAbsent(earlier.number(), first -> new ArrayList<>())
                .add(row.number());
    }

    /** Leaves the row out if the earlier one has already been. */
    public void leaveOutWith(Line row, Line earlier) {
        if (!isSound(earlier) && skipped.foundMore()) {
            skipped.add(row.number());
        }
    }

    /** Notes the row's sum, for the warning in case it is left out. */
    public void worth(Line row, Sums.Sum sum) {
        skipped.worth(row.number(), sum);
    }

    boolean needsAnotherPass() {
        return findings.count() == 0 && skipped.foundMore();
    }

    SkippedRows skipped() {
        return skipped;
    }

    public boolean allowsDuplicates() {
        return reading.duplicates() == Reading.Duplicates.allow;
    }

    public boolean isMapped(String column) {
        return mapped.contains(column);
    }

    /** The file's header for the column, or empty. */
    public String header(String column) {
        return table.headers().getOrDefault(column, "");
    }

    /** Whether the file has the column, and it is not also what stands for the amount. */
    public boolean isApartFromAmount(String column) {
        return table.has(column) && !header(column).equals(header("amount"));
    }

    /** Has the reply say that a column was read from another. */
    public void readAs(String column, String source) {
        if (table.has(source)) {
            columnsRead.put(column, header(source));
        }
    }

    /** Keeps a column out of the reply. */
    public void passOver(String column) {
        columnsRead.remove(column);
    }

    Map<String, String> columnsRead() {
        return columnsRead;
    }

    /** Reads any column of money that the file has. */
    public Sums sums(String column, @Nullable AssetId usualAsset) {
        return new Sums(column.equals("amount") ? this : withAmountFrom(column), numbers(column), usualAsset);
    }

    /** Whether a key that an earlier row had may be added to it. */
    public boolean mayRepeat(Line row, String column, Line earlier) {
        if (reading.duplicates() == Reading.Duplicates.sum) {
            join(row, earlier);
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
        return reading.preview() ? List.copyOf(notes.preview().values()) : null;
    }

    /** Without those left out, whose cells still show how their columns are written. */
    public List<Line> all() {
        return kept;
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
