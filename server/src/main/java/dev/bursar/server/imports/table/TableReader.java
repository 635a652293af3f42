package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.http.Bodies;
import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the table out of one file. */
public final class TableReader {
    public static final int MOST_BYTES = Bodies.FILE_BYTES;
    public static final int MOST_ROWS = 50_000;
    private static final int MOST_TITLE_ROWS = 100;
    private static final int MOST_CANDIDATES = 4;
    private static final int MOST_HEADERS_SHOWN = 300;

    /** Headings and totals come on top of the rows of data. */
    private static final int MOST_LINES = 3 * MOST_ROWS + 1;

    private static final int HEAP_BYTES_PER_CELL = 72;

    private final List<ImportColumn> columns;
    private final Export export;
    private final Map<String, String> mapped;
    private final ImportFindings findings;
    private final HeapRoom room;

    private Header header = new Header(new Line(1, List.of()), Map.of());
    private @Nullable Grid grid;

    /** @param mapped the header that the caller named, by column */
    public TableReader(
            List<ImportColumn> columns,
            Export export,
            Map<String, String> mapped,
            ImportFindings findings,
            HeapRoom room) {
        this.columns = columns;
        this.export = export;
        this.mapped = mapped;
        this.findings = findings;
        this.room = room;
    }

    public ImportTable read(byte[] file, @Nullable String encoding, @Nullable String sheet) {
        grids(file, encoding, sheet).forEach(this::lookForHeader);
        if (grid == null) {
            throw findings.fatal(1, "NoRows", "The file, or this sheet of it, is empty.");
        }
        header = TellingColumns.addTo(
                header,
                columns.stream()
                        .filter(column -> !mapped.containsKey(column.name()))
                        .toList(),
                grid,
                MOST_LINES);
        List<Integer> kept = header.candidates().values().stream()
                .flatMap(places -> places.stream().limit(MOST_CANDIDATES))
                .toList();
        requireColumns(column -> header.candidates().containsKey(column) || mayBeInHeadings(column));
        List<SourceRow> rows = rows(grid, kept);
        ImportTable whole = choose(
                kept,
                rows.stream()
                        .map(SourceRow::line)
                        .filter(line -> line.number() > header.line().number())
                        .toList());
        ImportTable table =
                whole.exported() && export.keyedById() ? whole : ReportLayout.details(whole, columns, rows, findings);
        requireColumns(column -> header.candidates().containsKey(column) || table.has(column.name()));
        requireWithinLimit(table.rows().size());
        if (table.rows().isEmpty()) {
            throw findings.fatal(table.headerRow(), "NoRows", "There are no rows below the header.");
        }
        return table;
    }

    private List<Grid> grids(byte[] file, @Nullable String encoding, @Nullable String sheet) {
        if (Encodings.startsWith(file, 'P', 'K', 3, 4)) {
            return List.of(new SheetGrid(file, sheet));
        }
        if (Encodings.startsWith(file, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw findings.fatal(
                    1,
                    "UnreadableFile",
                    "This is an old xls workbook, or one with a password. Save it as plain xlsx or CSV.");
        }
        return TextGrid.candidates(file, Encodings.of(file, encoding, findings));
    }

    private void lookForHeader(Grid candidate) {
        AtomicInteger seen = new AtomicInteger();
        try {
            candidate.scan(
                    line -> {
                        Header here = Header.of(line, columns, mapped);
                        if (grid == null || here.score() > header.score()) {
                            header = here;
                            grid = candidate;
                        }
                        return seen.incrementAndGet() <= MOST_TITLE_ROWS;
                    },
                    new ImportFindings());
        } catch (ImportRejection e) {
            // Under the wrong separator, quotation marks may not pair up. Under the right one, it is met again.
            if (grid == null) {
                throw e;
            }
        }
    }

    /** If another column is missing too, both are said at once. */
    private boolean mayBeInHeadings(ImportColumn column) {
        Predicate<ImportColumn> suits =
                other -> !mapped.containsKey(other.name()) && (other.name().equals("asset") || other.namesGroups());
        return suits.test(column)
                && columns.stream()
                        .anyMatch(other -> ColumnRoles.isSummed(other)
                                && header.candidates().containsKey(other))
                && columns.stream()
                        .allMatch(other -> suits.test(other)
                                || header.candidates().containsKey(other)
                                || !(other.required() || mapped.containsKey(other.name())));
    }

    private void requireColumns(Predicate<ImportColumn> isThere) {
        Line line = header.line();
        int before = findings.count();
        for (ImportColumn column : columns) {
            String named = mapped.get(column.name());
            if ((column.required() || named != null) && !isThere.test(column)) {
                List<Object> found = line.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(MOST_HEADERS_SHOWN)
                        .map(cell -> Binder.quote(cell.text()))
                        .toList();
                findings.problem(
                        line.number(),
                        column.name(),
                        named,
                        "MissingColumn",
                        "None of the headers %s stands for %s. Name one with map.%2$s=%s.%s"
                                .formatted(
                                        found,
                                        column.name(),
                                        column.name().equals("asset") ? ", or send asset=" : "",
                                        grid instanceof SheetGrid
                                                ? " If the table is on another sheet, send sheet=."
                                                : ""));
            }
        }
        if (findings.count() > before) {
            throw findings.rejection();
        }
    }

    private List<SourceRow> rows(Grid source, List<Integer> kept) {
        List<SourceRow> rows = new ArrayList<>();
        List<SourceRow> titles = new ArrayList<>();
        List<Integer> repeats = new ArrayList<>();
        int headerRow = header.line().number();
        List<Integer> amounts = header.candidates().entrySet().stream()
                .filter(found -> ColumnRoles.isSummed(found.getKey()))
                .flatMap(found -> found.getValue().stream())
                .toList();
        Optional<BrokenRows> broken =
                source.separator().map(separator -> new BrokenRows(header.line(), separator, amounts, findings));
        source.scan(
                line -> {
                    require(
                            rows.size() + repeats.size() < MOST_LINES,
                            RequestTooLarge,
                            "A file may have %d rows. Split it.",
                            MOST_ROWS);
                    if (line.number() < headerRow) {
                        findings.warn("What is above the header in row %d was skipped.".formatted(headerRow));
                        titles.add(SourceRow.of(line, keep(line, kept)));
                    } else if (line.number() > headerRow && header.isRepeatedBy(line)) {
                        repeats.add(line.number());
                    } else if (line.number() > headerRow) {
                        SourceRow row = SourceRow.of(line, keep(line, kept));
                        room.count(HEAP_BYTES_PER_CELL
                                + (kept.contains(row.firstAt())
                                        ? 0
                                        : 2L * row.first().text().length()));
                        broken.ifPresent(check -> check.check(line, row));
                        rows.add(row);
                    }
                    return true;
                },
                findings);
        broken.ifPresent(BrokenRows::report);
        ReportLayout.warnSkipped(findings, repeats, "a repeat of the header", "repeats of the header");
        // Where each group has the header again, the first group's heading is above the first header.
        boolean headed = !repeats.isEmpty()
                && rows.stream().anyMatch(row -> row.isAlone() && row.line().number() == repeats.get(0) - 1);
        rows.addAll(
                0,
                titles.stream()
                        .filter(title -> title.isAlone()
                                && (Headings.currencyOf(title.first()) != null
                                        || (headed && title.line().number() == headerRow - 1)))
                        .toList());
        return rows;
    }

    private Line keep(Line line, List<Integer> kept) {
        List<Cell> cells = kept.stream().map(line::cell).toList();
        for (Cell cell : cells) {
            room.count(
                    cell.isEmpty() ? 0 : HEAP_BYTES_PER_CELL + 2L * cell.text().length());
        }
        room.requireSoFar();
        return new Line(line.number(), cells);
    }

    /** An empty column is no rival to one that has values. */
    private ImportTable choose(List<Integer> kept, List<Line> rows) {
        Map<String, String> headers = new LinkedHashMap<>();
        Map<String, Integer> places = new HashMap<>();
        int before = findings.count();
        header.candidates().forEach((column, candidates) -> {
            List<Integer> filled = candidates.stream()
                    .filter(i -> !kept.contains(i)
                            || rows.stream()
                                    .anyMatch(row -> !row.cell(kept.indexOf(i)).isEmpty()))
                    .toList();
            int chosen = (filled.isEmpty() ? candidates : filled).get(0);
            if (filled.size() > 1 || !kept.contains(chosen)) {
                Cell rival = header.line().cell(filled.get(filled.size() - 1));
                findings.problem(
                        header.line().number(),
                        column.name(),
                        rival.text(),
                        "AmbiguousColumn",
                        "Both %s and %s could be %s. Name one with map.%3$s=, or rename the other."
                                .formatted(
                                        Binder.quote(header.line().cell(chosen).text()),
                                        Binder.quote(rival.text()),
                                        column.name()));
            } else if (column.required() || !filled.isEmpty() || !column.summable()) {
                headers.put(column.name(), header.line().cell(chosen).text());
                places.put(column.name(), kept.indexOf(chosen));
            }
        });
        if (findings.count() > before) {
            throw findings.rejection();
        }
        return new ImportTable(header.line().number(), headers, places, rows, export.isHeadedBy(header.line()));
    }

    private static void requireWithinLimit(int rows) {
        require(rows <= MOST_ROWS, RequestTooLarge, "A file may have %d rows. Split it.", MOST_ROWS);
    }
}
