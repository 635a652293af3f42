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
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads the table out of one file. */
public final class TableReader {
    public static final int MOST_BYTES = Bodies.FILE_BYTES;
    public static final int MOST_ROWS = 50_000;
    private static final int MOST_TITLE_ROWS = 100;
    private static final int MOST_CANDIDATES = 4;
    private static final int HEAP_BYTES_PER_CELL = 72;

    private final List<ImportColumn> columns;
    private final Export export;
    private final Map<String, String> mapped;
    private final ImportFindings findings;
    private final HeapRoom room;

    private Header header = new Header(new Line(1, List.of()), Map.of());
    private @Nullable Grid grid;
    private boolean endsLabelled;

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
        List<Integer> kept = header.candidates().values().stream()
                .flatMap(places -> places.stream().limit(MOST_CANDIDATES))
                .toList();
        requireColumns();
        List<Line> rows = rows(grid, kept);
        ImportTable table = choose(kept, rows);
        boolean mayEndInTotals = !rows.isEmpty() && !(table.exported() && export.keyedById());
        if (mayEndInTotals && Totals.end(table, columns, endsLabelled)) {
            findings.warn("Row %d was skipped as a row of totals."
                    .formatted(rows.remove(rows.size() - 1).number()));
        }
        requireWithinLimit(rows.size());
        if (rows.isEmpty()) {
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

    private void requireColumns() {
        Line line = header.line();
        for (ImportColumn column : columns) {
            String named = mapped.get(column.name());
            if ((column.required() || named != null) && !header.candidates().containsKey(column)) {
                List<Object> found = line.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(20)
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
        if (findings.count() > 0) {
            throw findings.rejection();
        }
    }

    private List<Line> rows(Grid source, List<Integer> kept) {
        List<Line> rows = new ArrayList<>();
        int width = header.line().cells().size();
        source.scan(
                line -> {
                    if (line.number() < header.line().number()) {
                        findings.warn("What is above the header in row %d was skipped."
                                .formatted(header.line().number()));
                    } else if (line.number() > header.line().number()) {
                        // One more may yet turn out to be the totals.
                        requireWithinLimit(rows.size());
                        if (source.canSlip()
                                && line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                            findings.problem(
                                    line.number(),
                                    null,
                                    null,
                                    "TooManyCells",
                                    "The row has more cells than the header. Put quotation marks round a value that holds the separator.");
                        }
                        rows.add(keep(line, kept));
                        endsLabelled = Totals.isLabelled(line);
                    }
                    return true;
                },
                findings);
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
