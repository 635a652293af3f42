package dev.bursar.offering.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Dates;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.cell.Identifiers;
import java.time.OffsetDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a period's id: a whole number as it is, a month or a date as YYYYMM, and a quarter as YYYYQ. */
public final class PeriodIds {
    enum Span {
        NUMBER,
        MONTH,
        QUARTER
    }

    record PeriodId(long value, Span span) {
        static PeriodId month(int year, int month) {
            if (month < 1 || month > 12) {
                throw noPeriod();
            }
            return new PeriodId(year * 100L + month, Span.MONTH);
        }

        static PeriodId quarter(int year, int quarter) {
            if (quarter < 1 || quarter > 4) {
                throw noPeriod();
            }
            return new PeriodId(year * 10L + quarter, Span.QUARTER);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    static final String QUARTER_WORD = "(?:quarter|quartal|qtr|trimestre|trim|kwartaal)";
    private static final String Q = "(?:" + QUARTER_WORD + "\\.?|[qtk])";
    private static final String QUARTER =
            "(?:" + Q + " ?(?<after>[1-4])|(?<before>[1-4])(?:st|nd|rd|th|er|ème|ste|de|[eo°])?\\.? ?" + Q + ")";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final Pattern WHOLE =
            Dates.form("(\\d{1,16})(?:[.,]0{1,2})?|([1-9]\\d{0,2}(?:[, ']\\d{3}){1,4})(?:\\.0{1,2})?");
    private static final Pattern QUARTER_ALONE = Dates.form(QUARTER);
    private static final Pattern QUARTER_FIRST = Dates.form(QUARTER + "[-/.,' ]*(?:de )?" + YEAR);
    private static final Pattern QUARTER_LAST = Dates.form("(?<year>\\d{4})[-/ ]*" + QUARTER);
    private static final Pattern MONTH_ALONE = Dates.form("(?:[mp](?=\\d))?(?<part>\\d\\d?|\\p{L}+)\\.?");
    private static final Pattern MONTH_FIRST =
            Dates.form("(?<part>\\d{1,2}(?=[-/.]\\d{4})|\\p{L}+)[-/.,' ]*(?:de )?" + YEAR);
    /** 2024.1 is left out: a spreadsheet makes it of 2024.10 too. */
    private static final Pattern MONTH_LAST =
            Dates.form("(?<year>\\d{4})(?:-?m(?=\\d)|[-/ ]|\\.(?=\\d\\d))(?<part>\\d{1,2}|\\p{L}+)\\.?");
    /** Jan-31 is how a spreadsheet writes a month of 2031, so it is not among these. */
    private static final Pattern DAY_OR_YEAR = Dates.form(
            "(\\p{L}+)\\.? (?:[0-2]?\\d|3[01])(?:st|nd|rd|th)?|\\d\\d?(?:st|nd|rd|th|er)?[-/. ]+(?:de )?(\\p{L}+)\\.?");

    private static final Pattern YEAR_ALONE = Dates.form("(?:fy|gj)? ?(\\d[,.' ]?\\d{3}|\\d\\d)(?:[.,]0{1,2})?");

    private PeriodIds() {}

    public static long read(Cell cell, Dates dates) {
        return whole(cell, dates).value();
    }

    /** From a cell that needs no other. */
    static PeriodId whole(Cell cell, Dates dates) {
        Matcher parts = WHOLE.matcher(cell.plain());
        if (parts.matches()) {
            return new PeriodId(
                    Long.parseLong(
                            requireNonNullElse(parts.group(1), parts.group(2)).replaceAll("\\D", "")),
                    Span.NUMBER);
        }
        if (parts.usePattern(QUARTER_FIRST).matches()
                || parts.usePattern(QUARTER_LAST).matches()) {
            return PeriodId.quarter(Dates.year(parts.group("year")), quarter(parts));
        }
        if (parts.usePattern(DAY_OR_YEAR).matches()
                && Dates.month(requireNonNullElse(parts.group(1), parts.group(2))) > 0) {
            throw new BadCell(
                    "AmbiguousDate", "The number could be a day or a year. Write the year in full, as in Jan 2031.");
        }
        if (parts.usePattern(MONTH_FIRST).matches()
                || parts.usePattern(MONTH_LAST).matches()) {
            return PeriodId.month(Dates.year(parts.group("year")), Dates.month(parts.group("part")));
        }
        if (isPartOfYear(cell)) {
            throw new BadCell(
                    "InvalidPeriodId", "This has no year. Add it, or name the column of years with map.year=.");
        }
        if (Figure.of(cell) != null) {
            throw noPeriod();
        }
        OffsetDateTime date = dates.read(cell);
        return PeriodId.month(date.getYear(), date.getMonthValue());
    }

    /** Whether it is a month, a quarter or a small number, with no year. */
    static boolean isPartOfYear(Cell cell) {
        Matcher parts = QUARTER_ALONE.matcher(withoutFraction(cell));
        return parts.matches() || (parts.usePattern(MONTH_ALONE).matches() && Dates.month(parts.group("part")) > 0);
    }

    /** From a cell that {@link #isPartOfYear}. */
    static PeriodId within(int year, Cell cell, boolean numbersAreQuarters) {
        Matcher parts = QUARTER_ALONE.matcher(withoutFraction(cell));
        if (parts.matches()) {
            return PeriodId.quarter(year, quarter(parts));
        }
        if (!parts.usePattern(MONTH_ALONE).matches()) {
            throw noPeriod();
        }
        int part = Dates.month(parts.group("part"));
        return numbersAreQuarters && Character.isDigit(parts.group().charAt(0))
                ? PeriodId.quarter(year, part)
                : PeriodId.month(year, part);
    }

    static int year(Cell cell) {
        Matcher year = YEAR_ALONE.matcher(cell.plain());
        if (!year.matches()) {
            throw new BadCell("InvalidPeriodId", "This is not a year, such as 2024.");
        }
        return Dates.year(year.group(1).replaceAll("\\D", ""));
    }

    private static String withoutFraction(Cell cell) {
        return Identifiers.withoutFraction(cell.plain());
    }

    private static int quarter(Matcher parts) {
        return Integer.parseInt(requireNonNullElse(parts.group("after"), parts.group("before")));
    }

    private static BadCell noPeriod() {
        return new BadCell(
                "InvalidPeriodId", "A period is a whole number, a month, a date, or a quarter such as Q1 2024.");
    }
}
