package dev.bursar.offering.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.Figure;
import java.time.OffsetDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a period's id: a whole number as it is, a month or a date as YYYYMM, and a quarter as YYYYQ. */
public final class PeriodIds {
    private static final Pattern WHOLE =
            Dates.form("(\\d{1,16})(?:[.,]0{1,2})?|([1-9]\\d{0,2}(?:[, ']\\d{3}){1,4})(?:\\.0{1,2})?");
    private static final Pattern QUARTER_FIRST =
            Dates.form("(?:q(?=\\d)|(?=\\dq))(?<part>[1-4])q?[-/,' ]*(?<year>\\d{4}|\\d\\d)");
    private static final Pattern QUARTER_LAST = Dates.form("(?<year>\\d{4})[-/ ]*q(?<part>[1-4])");
    private static final Pattern MONTH_FIRST =
            Dates.form("(?<part>\\d{1,2}(?=[-/.]\\d{4})|\\p{L}+)[-/.,' ]*(?<year>\\d{4}|\\d\\d)");
    /** 2024.1 is left out: a spreadsheet makes it of 2024.10 too. */
    private static final Pattern MONTH_LAST =
            Dates.form("(?<year>\\d{4})(?:-?m(?=\\d)|[-/ ]|\\.(?=\\d\\d))(?<part>\\d{1,2}|\\p{L}+)");

    private PeriodIds() {}

    public static long read(Cell cell, Dates dates) {
        Matcher parts = WHOLE.matcher(cell.plain());
        if (parts.matches()) {
            return Long.parseLong(
                    requireNonNullElse(parts.group(1), parts.group(2)).replaceAll("\\D", ""));
        }
        if (parts.usePattern(QUARTER_FIRST).matches()
                || parts.usePattern(QUARTER_LAST).matches()) {
            return Dates.year(parts.group("year")) * 10L + Integer.parseInt(parts.group("part"));
        }
        if (parts.usePattern(MONTH_FIRST).matches()
                || parts.usePattern(MONTH_LAST).matches()) {
            int month = Dates.month(parts.group("part"));
            if (month < 1 || month > 12) {
                throw noPeriod();
            }
            return Dates.year(parts.group("year")) * 100L + month;
        }
        if (Figure.of(cell) != null) {
            throw noPeriod();
        }
        OffsetDateTime date = dates.read(cell);
        return date.getYear() * 100L + date.getMonthValue();
    }

    /** Whether a whole number could also be a spreadsheet's count of days to a date of this century. */
    public static boolean couldBeDate(long period) {
        return period >= 36_526 && period <= 73_050;
    }

    private static BadCell noPeriod() {
        return new BadCell(
                "InvalidPeriodId", "A period is a whole number, a month, a date, or a quarter such as Q1 2024.");
    }
}
