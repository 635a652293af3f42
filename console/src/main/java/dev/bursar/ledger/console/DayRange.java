package dev.bursar.ledger.console;

import dev.bursar.core.api.TimeOrDate;
import dev.bursar.core.console.Show;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A month, or any run of whole days in the reader's zone. An end that is null is open. */
public record DayRange(@Nullable TimeOrDate from, @Nullable TimeOrDate to, ZoneId zone) {
    private static final int LAST_SECOND = 59;

    static DayRange of(YearMonth month, ZoneId zone) {
        return new DayRange(
                new TimeOrDate.WholeDay(month.atDay(1)), new TimeOrDate.WholeDay(month.atEndOfMonth()), zone);
    }

    /** Reads a day, or a time from a link. As the last end, a time without seconds takes in its whole minute. */
    public static Optional<TimeOrDate> end(String text, boolean last, ZoneId zone) {
        try {
            if (text.matches("\\d{4}-[\\d-]+")) {
                return Optional.of(new TimeOrDate.WholeDay(LocalDate.parse(text)));
            }
            if (!text.matches("\\d{4}-.*")) {
                return Optional.empty();
            }
            Instant time = text.matches(".*T[\\d:.]+")
                    ? LocalDateTime.parse(text).atZone(zone).toInstant()
                    : OffsetDateTime.parse(text).toInstant();
            return Optional.of(new TimeOrDate.ExactTime(
                    last && text.matches(".*T\\d\\d:\\d\\d") ? time.plusSeconds(LAST_SECOND) : time));
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }

    /** As a query takes it. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new HashMap<>(Map.of("zone", zone.getId()));
        if (from != null) {
            parameters.put("from", textOf(from));
        }
        if (to != null) {
            parameters.put("to", textOf(to));
        }
        return parameters;
    }

    /** The month, if it is exactly one. */
    Optional<YearMonth> month() {
        return from instanceof TimeOrDate.WholeDay first
                ? Optional.of(YearMonth.from(first.date())).filter(month -> equals(of(month, zone)))
                : Optional.empty();
    }

    boolean isBackwards() {
        return from != null && to != null && from.firstSecond(zone).isAfter(to.lastSecond(zone));
    }

    /** Such as "in Jan 2030" or "up to 5 Feb 2030". */
    public String inWords(Show show) {
        if (from == null) {
            return to == null ? "since the start" : "up to " + wordsOf(to, show);
        }
        String first = wordsOf(from, show);
        String days = to == null ? "since " + first : "from " + first + " to " + wordsOf(to, show);
        return month().map(month -> "in " + show.month(month)).orElse(days);
    }

    private static String wordsOf(TimeOrDate end, Show show) {
        return (end instanceof TimeOrDate.WholeDay day
                        ? show.date(day.date())
                        : show.time(((TimeOrDate.ExactTime) end).time()))
                .text();
    }

    private static String textOf(TimeOrDate end) {
        return end instanceof TimeOrDate.WholeDay day
                ? day.date().toString()
                : ((TimeOrDate.ExactTime) end).time().toString();
    }
}
