package dev.bursar.core.console;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Names from the code, as a person would write them. */
public final class Words {
    private static final Pattern BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])|[-_]");
    private static final Set<String> CAPITALS = Set.of("id", "kyc", "api", "url", "vip", "iban", "bic");
    private static final int DAYS_A_YEAR = 365;

    private Words() {}

    public static String of(String name) {
        return capitalized(BREAK.splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .map(word -> CAPITALS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(joining(" ")));
    }

    /** Without its unit, which the value shows. */
    public static String ofField(String name) {
        return of(name.replaceFirst("(?<=.)(Bps|Seconds)$", ""));
    }

    public static String capitalized(String words) {
        return StringUtils.capitalize(words);
    }

    /** For the middle of a sentence. An abbreviation keeps its capitals. */
    public static String lowered(String words) {
        return words.matches("[A-Z]{2}.*") ? words : StringUtils.uncapitalize(words);
    }

    /** "1 bid", "2 bids". */
    public static String count(long number, String singular) {
        return count(number, singular, singular + 's');
    }

    public static String count(long number, String singular, String plural) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
    }

    /** "a, b and c". */
    public static String listed(List<?> items) {
        List<String> words = items.stream().map(Object::toString).toList();
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.get(words.size() - 1);
    }

    /** Exact, in the largest units that fit. */
    static String ofDuration(Duration span) {
        long days = span.toDays();
        List<String> parts = Stream.of(
                        days > 0 && days % DAYS_A_YEAR == 0 ? count(days / DAYS_A_YEAR, "year") : count(days, "day"),
                        count(span.toHoursPart(), "hour"),
                        count(span.toMinutesPart(), "minute"),
                        count(span.toSecondsPart(), "second"))
                .filter(part -> !part.startsWith("0 "))
                .toList();
        return parts.isEmpty() ? "0 days" : String.join(" ", parts);
    }
}
