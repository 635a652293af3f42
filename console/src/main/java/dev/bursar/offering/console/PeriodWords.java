package dev.bursar.offering.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Input;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.node.JsonNodeFactory;

/** A period's id as people say it. As in an import, YYYYMM is a month and YYYYQ a quarter. */
public final class PeriodWords {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter TYPED_MONTH = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[MMMM uuuu][MMM uuuu][uuuu-MM][M/uuuu]")
            .toFormatter(Locale.ENGLISH);
    private static final Pattern QUARTER = Pattern.compile("(?i)q([1-4]) ?(\\d{4})");
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:period )?(\\d{1,18})");
    static final Notation NOTATION = new Notation(
            Input.Control.TEXT,
            "",
            text -> JsonNodeFactory.instance.numberNode(read(text)
                    .orElseThrow(() -> new Refusal(
                            CommonError.InvalidValue,
                            "Write a month like Mar 2030, a quarter like Q1 2030, or a number."))),
            id -> of(Long.parseLong(id.toString())));

    private PeriodWords() {}

    public static String of(long id) {
        if (isMonth(id)) {
            return MONTH.format(monthOf(id));
        }
        return isQuarter(id) ? "Q" + id % 10 + ' ' + id / 10 : "Period " + id;
    }

    static String inSentence(long id) {
        return of(id).replace("Period", "period");
    }
    /** Periods in the order of their deposits. */
    static String inSentence(List<Long> ids) {
        return ids.size() <= 2
                ? Words.listed(ids.stream().map(id -> inSentence(id)).toList())
                : "%d periods, from %s to %s"
                        .formatted(ids.size(), inSentence(ids.get(0)), inSentence(ids.get(ids.size() - 1)));
    }

    static long idOf(YearMonth month) {
        return month.getYear() * 100L + month.getMonthValue();
    }

    static long after(long id) {
        if (isMonth(id)) {
            return idOf(monthOf(id).plusMonths(1));
        }
        return isQuarter(id) && id % 10 == 4 ? (id / 10 + 1) * 10 + 1 : id == Long.MAX_VALUE ? id : id + 1;
    }

    static Optional<Long> read(String typed) {
        Matcher parts = NUMBER.matcher(typed);
        if (parts.matches()) {
            return Optional.of(Long.parseLong(parts.group(1)));
        }
        if (parts.usePattern(QUARTER).matches()) {
            return Optional.of(Long.parseLong(parts.group(2) + parts.group(1))).filter(PeriodWords::isQuarter);
        }
        try {
            return Optional.of(idOf(YearMonth.parse(typed, TYPED_MONTH))).filter(PeriodWords::isMonth);
        } catch (DateTimeException noMonth) {
            return Optional.empty();
        }
    }

    private static boolean isMonth(long id) {
        return isYear(id / 100) && id % 100 >= 1 && id % 100 <= 12;
    }

    private static boolean isQuarter(long id) {
        return isYear(id / 10) && id % 10 >= 1 && id % 10 <= 4;
    }

    private static boolean isYear(long year) {
        return year >= 1900 && year < 2200;
    }

    private static YearMonth monthOf(long id) {
        return YearMonth.of((int) (id / 100), (int) (id % 100));
    }
}
