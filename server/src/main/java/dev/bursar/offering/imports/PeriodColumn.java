package dev.bursar.offering.imports;

import dev.bursar.offering.imports.PeriodIds.PeriodId;
import dev.bursar.offering.imports.PeriodIds.Span;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.table.Line;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads each row's period, from one column or with a column of years. */
final class PeriodColumn {
    private static final Pattern OF_QUARTERS = Dates.form(PeriodIds.QUARTER_WORD + "|^q$");
    private static final Pattern OF_MONTHS = Dates.form("month|monat|mois|mes|maand");
    private static final Pattern COMPACT_DATE =
            Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])");
    /** A spreadsheet's counts of days to the dates of this century. */
    private static final long FIRST_SERIAL = 36_526;

    private static final long LAST_SERIAL = 73_050;

    private final ImportRows rows;
    private final Dates dates;
    private final String header;
    private final boolean hasYears;
    private final Span usual;

    PeriodColumn(ImportRows rows) {
        this.rows = rows;
        this.dates = rows.dates("period");
        this.header = rows.table().headers().getOrDefault("period", "");
        // A file with years alone has them as its periods.
        this.hasYears = rows.table().has("year")
                && !header.equals(rows.table().headers().get("year"));
        List<Span> spans = rows.table()
                .cells("period")
                .map(this::spanOf)
                .filter(span -> span != Span.NUMBER)
                .toList();
        int lead = Collections.frequency(spans, Span.MONTH) - Collections.frequency(spans, Span.QUARTER);
        this.usual = lead > 0 || spans.isEmpty() ? Span.MONTH : lead < 0 ? Span.QUARTER : spans.get(0);
    }

    @Nullable
    Long read(Line row) {
        Integer year = needsYear(rows.table().cell(row, "period"))
                ? rows.read(row, "year", PeriodIds::year)
                : Integer.valueOf(0);
        if (year == null) {
            return null;
        }
        return rows.read(row, "period", cell -> {
            PeriodId period = period(cell, year);
            if (period.span() == Span.NUMBER) {
                warnIfDate(period.value());
            } else if (period.span() != usual) {
                throw new BadCell(
                        "AmbiguousDate",
                        "The column has both months and quarters, which would count revenue twice. Keep one kind.");
            } else if (needsYear(cell)
                    && usual == Span.MONTH
                    && Character.isDigit(cell.text().charAt(0))
                    && !OF_MONTHS.matcher(header).find()) {
                rows.findings()
                        .warn(
                                "The periods within each year were read as months. If they are quarters, head the column Quarter.");
            }
            return period.value();
        });
    }

    private boolean needsYear(Cell cell) {
        return hasYears && PeriodIds.isPartOfYear(cell);
    }

    private PeriodId period(Cell cell, int year) {
        return needsYear(cell)
                ? PeriodIds.within(year, cell, OF_QUARTERS.matcher(header).find())
                : PeriodIds.whole(cell, dates);
    }

    private Span spanOf(Cell cell) {
        try {
            return period(cell, 0).span();
        } catch (BadCell reportedWithItsRow) {
            return Span.NUMBER;
        }
    }

    private void warnIfDate(long number) {
        boolean serial = number >= FIRST_SERIAL && number <= LAST_SERIAL;
        if (serial || COMPACT_DATE.matcher(Long.toString(number)).matches()) {
            rows.findings()
                    .warn("Periods such as %s were read as whole numbers. If they are dates, format them as dates."
                            .formatted(serial ? "45322" : "20240131"));
        }
    }
}
