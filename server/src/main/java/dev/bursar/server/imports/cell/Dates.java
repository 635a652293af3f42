package dev.bursar.server.imports.cell;

import static java.lang.Integer.parseInt;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column. */
public final class Dates {
    private static final int LONGEST = 80;
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final Pattern TIME = form("(.+?)(?:t|,? (?:at )?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?"
            + " ?(?:([ap])\\.?m\\.?)? ?(?:z|utc|gmt)? ?([+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern WEEKDAY = form(
            "^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|[a-z]+(?:tag|dag)|mittwoch"
                    + "|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo)\\.?,? ");
    private static final Pattern YEAR_FIRST =
            form("(\\d{4})(?:[-/.年] ?| )(\\d{1,2}|\\p{L}+)(?:[-/.月] ?| )(\\d{1,2})[.日]?");
    private static final Pattern COMPACT = form("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.0+)?");
    private static final Pattern YEAR_LAST = form("(\\d{1,2})([-/. ]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            form("(\\d{1,2})(?:st|nd|rd|th|er)?[-/. ]*(?:of |de )?(\\p{L}+)[-/., ]*(?:de )?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            form("(\\p{L}+)[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = form("\\d{5}(?:[.,]\\d+)?");

    /** A date with its year last, whose other two numbers could be in either order. */
    private record YearLast(int first, int second, boolean dotted) {
        static YearLast of(Matcher parts) {
            return new YearLast(
                    parseInt(parts.group(1)),
                    parseInt(parts.group(3)),
                    parts.group(2).equals("."));
        }

        boolean isAmbiguous() {
            return first != second && first <= 12 && second <= 12;
        }

        /** Dots mean day first, unless the numbers rule that out and the caller agrees with them. */
        @Nullable
        DateOrder orderShown(@Nullable DateOrder asked) {
            boolean firstIsDay = first > 12;
            boolean secondIsDay = second > 12;
            if (dotted && !(secondIsDay && asked == DateOrder.MDY)) {
                return DateOrder.DMY;
            }
            return firstIsDay == secondIsDay ? null : firstIsDay ? DateOrder.DMY : DateOrder.MDY;
        }
    }

    private final Convention<DateOrder> convention;
    private final boolean dotsAreMonthFirst;

    public Dates(Stream<Cell> column, @Nullable DateOrder asked, Consumer<String> warnings) {
        List<YearLast> dates = column.flatMap(Dates::yearLast).toList();
        dotsAreMonthFirst = dates.stream().anyMatch(date -> date.dotted() && date.orderShown(asked) == DateOrder.MDY);
        if (asked == null) {
            long ambiguous = dates.stream()
                    .filter(date -> !date.dotted() && date.isAmbiguous())
                    .count();
            // A day past the 12th is no slip of a key, as a wrong decimal mark may be, so one date settles the order.
            convention = Convention.shownBy(
                    dates.stream().map(date -> date.orderShown(null)).filter(Objects::nonNull), Math.min(1, ambiguous));
            if (convention.witnesses() == 1 && convention.decides() && ambiguous > 1) {
                warnings.accept(
                        "One date alone shows that the column is in the order %s. If that is wrong, send dateOrder=."
                                .formatted(convention.way()));
            }
        } else if (asked == DateOrder.MDY
                && !dotsAreMonthFirst
                && !dates.isEmpty()
                && dates.stream().allMatch(YearLast::dotted)) {
            warnings.accept("dateOrder=MDY was not used: dots mean day first.");
            convention = Convention.given(DateOrder.DMY);
        } else {
            convention = Convention.given(asked);
        }
    }

    /** A spreadsheet's count of days, in ISO form. It has a time only if the count has a fraction. */
    public static String ofSerial(BigDecimal days, boolean from1904) {
        long seconds = days.multiply(BigDecimal.valueOf(86_400))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime time = epoch.atStartOfDay().plusSeconds(seconds);
        return seconds % 86_400 == 0 ? time.toLocalDate().toString() : time.toString();
    }

    public OffsetDateTime read(Cell cell) {
        String text = textOf(cell);
        if (SERIAL.matcher(text).matches()) {
            text = ofSerial(new BigDecimal(text.replace(',', '.')), false);
        }
        try {
            Matcher timed = TIME.matcher(text);
            if (!timed.matches()) {
                return day(text).atTime(END_OF_DAY).atOffset(ZoneOffset.UTC);
            }
            return day(timed.group(1))
                    .atTime(time(timed))
                    .atOffset(ZoneOffset.of(requireNonNullElse(timed.group(6), "Z")));
        } catch (DateTimeException e) {
            throw new BadCell("InvalidDate", "The calendar has no such day or time.");
        }
    }

    public static int year(String digits) {
        return parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    public static int month(String text) {
        return Character.isDigit(text.charAt(0)) ? parseInt(text) : Months.numberOf(text);
    }

    public static Pattern form(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private LocalDate day(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return date(parts.group(3), parts.group(2), parts.group(1));
        }
        if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return date(parts.group(3), parts.group(1), parts.group(2));
        }
        if (!parts.usePattern(YEAR_LAST).matches()) {
            throw new BadCell("InvalidDate", "This is not a date, such as 2030-01-31 or 31 Jan 2030.");
        }
        return day(YearLast.of(parts), year(parts.group(4)));
    }

    private LocalDate day(YearLast date, int year) {
        DateOrder order = convention.way();
        if (date.isAmbiguous() && date.dotted() && order == DateOrder.MDY && !dotsAreMonthFirst) {
            throw new BadCell(
                    "AmbiguousDate",
                    "Dots mean day first, but the column's other dates are month first. Write it like 2030-01-31.");
        }
        if (date.isAmbiguous() && !date.dotted() && !convention.decides()) {
            throw new BadCell(
                    "AmbiguousDate",
                    "Either the day or the month could be first. Send dateOrder=DMY or dateOrder=MDY.");
        }
        int month = order == DateOrder.MDY ? date.first() : date.second();
        if (order != null && month > 12) {
            throw new BadCell(
                    "InvalidDate",
                    "The column's dates are in the order %s, and this does not fit it. Correct the cell, or send another dateOrder=."
                            .formatted(order));
        }
        return LocalDate.of(year, month, order == DateOrder.MDY ? date.second() : date.first());
    }

    private static LocalDate date(String year, String month, String day) {
        return LocalDate.of(year(year), month(month), parseInt(day));
    }

    private static LocalTime time(Matcher timed) {
        int hour = parseInt(timed.group(2));
        if (timed.group(5) != null && hour <= 12) {
            hour = hour % 12 + (timed.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        return LocalTime.of(hour, parseInt(timed.group(3)), parseInt(requireNonNullElse(timed.group(4), "0")));
    }

    private static Stream<YearLast> yearLast(Cell cell) {
        String text = textOf(cell);
        Matcher timed = TIME.matcher(text);
        Matcher parts = YEAR_LAST.matcher(timed.matches() ? timed.group(1) : text);
        return parts.matches() ? Stream.of(YearLast.of(parts)) : Stream.empty();
    }

    private static String textOf(Cell cell) {
        return cell.text().length() > LONGEST
                ? ""
                : WEEKDAY.matcher(cell.plain()).replaceFirst("");
    }
}
