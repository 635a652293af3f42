package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
final class SheetGrid implements Grid {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-8]");
    private static final Pattern PADDED = Pattern.compile("0{2,15}");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final BigDecimal NOISE = new BigDecimal("1e-7");
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

    /** A few bytes can stand for a row of 16,384 cells, or for a long text that many cells share. */
    private static final long MOST_CELLS_AND_CHARACTERS = 4L * TableReader.MOST_BYTES;

    private static final int MOST_EMPTY_SHEETS = 10;
    private static final int MOST_BLANK_ROWS = 1_000;

    private byte[] file;
    private final @Nullable String name;
    private boolean checked;

    SheetGrid(byte[] file, @Nullable String name) {
        this.file = file;
        this.name = name;
    }

    @Override
    public void scan(Predicate<Line> visitor, ImportFindings findings) {
        int number = 0;
        long size = 0;
        try (ReadableWorkbook book = open();
                Stream<Row> rows = sheet(book, findings).openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                number = Math.max(number + 1, row.getRowNum());
                size += row.getCellCount();
                int width = 0;
                for (int i = 0; i < row.getCellCount(); i++) {
                    org.dhatim.fastexcel.reader.Cell cell = row.getCell(i);
                    if (cell != null && (cell.getRawValue() != null || cell.getFormula() != null)) {
                        size += requireNonNullElse(cell.getRawValue(), "").length();
                        width = i + 1;
                    }
                }
                require(
                        size <= MOST_CELLS_AND_CHARACTERS,
                        RequestTooLarge,
                        "Spread out, the sheet is too large. Delete its empty rows and columns, or save it as CSV.");
                if (width == 0) {
                    continue;
                }
                Line line = new Line(
                        number,
                        row.stream()
                                .limit(width)
                                .map(cell -> read(cell, book.isDate1904()))
                                .toList());
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
                if (row.isHidden() && !line.isEmpty()) {
                    findings.warn("The sheet has hidden rows, which were read like the others.");
                }
            }
        } catch (Refusal | ImportRejection e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw findings.fatal(
                    number + 1,
                    "UnreadableFile",
                    "This is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
        }
    }

    private ReadableWorkbook open() throws IOException {
        if (!checked) {
            if (WorkbookLimits.check(file)) {
                file = IsoDateCells.asText(file);
            }
            checked = true;
        }
        return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
    }

    private Sheet sheet(ReadableWorkbook book, ImportFindings findings) {
        List<Sheet> sheets = book.getSheets().toList();
        List<Sheet> offered = sheets.stream()
                .filter(sheet -> name == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .toList();
        Sheet chosen = offered.stream()
                .limit(MOST_EMPTY_SHEETS)
                .filter(sheet -> offered.size() == 1 || !isEmpty(sheet))
                .findFirst()
                .or(() -> offered.stream().findFirst())
                .orElseThrow(() -> findings.fatal(
                        1,
                        "SheetNotFound",
                        "sheet= must be one of "
                                + sheets.stream()
                                        .limit(20)
                                        .map(sheet -> Binder.quote(sheet.getName()))
                                        .toList() + "."));
        if (name == null && sheets.size() > 1) {
            findings.warn(
                    "Only the sheet %s was read. sheet= names another.".formatted(Binder.quote(chosen.getName())));
        }
        return chosen;
    }

    private static boolean isEmpty(Sheet sheet) {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(MOST_BLANK_ROWS)
                    .allMatch(row ->
                            row.stream().allMatch(cell -> read(cell, false).isEmpty()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            boolean uncalculated = cell.getFormula() != null && cell.getRawValue() == null;
            return Cell.of(
                    uncalculated
                            ? "#N/A"
                            : Objects.toString(cell.getValue(), requireNonNullElse(cell.getRawValue(), "")));
        }
        if (Math.abs((long) stored.scale()) > 60 || stored.precision() > 60) {
            return Cell.of("#NUM!");
        }
        BigDecimal number = withoutNoise(stored).stripTrailingZeros();
        String id = String.valueOf(cell.getDataFormatId());
        String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if ((DATE_FORMAT_ID.matcher(id).matches() || DATE_FORMAT.matcher(format).find())
                && number.abs().compareTo(LAST_DAY) <= 0) {
            return Cell.of(Dates.ofSerial(number, from1904));
        }
        if (id.equals("9") || id.equals("10") || format.contains("%")) {
            return new Cell(number.movePointRight(2).toPlainString() + '%', true);
        }
        String digits = number.toPlainString();
        boolean padded = PADDED.matcher(format).matches() && number.signum() >= 0 && number.scale() <= 0;
        return new Cell("0".repeat(padded ? Math.max(0, format.length() - digits.length()) : 0) + digits, true)
                .withCurrency(CurrencyFormats.of(requireNonNullElse(cell.getDataFormatString(), "")));
    }

    /** A workbook stores 1234.56 as 1234.5599999999999. The digits past the fifteenth are binary's, and nobody's figure. */
    private static BigDecimal withoutNoise(BigDecimal stored) {
        BigDecimal shown = stored.round(SHOWN_DIGITS);
        return shown.subtract(stored).abs().compareTo(NOISE) < 0
                        || (stored.scale() > 0 && shown.doubleValue() == stored.doubleValue())
                ? shown
                : stored;
    }
}
