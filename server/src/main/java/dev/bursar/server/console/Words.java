package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Names from the code, as a person would write them. */
final class Words {
    private static final Pattern BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])|[-_]");
    private static final Set<String> CAPITALS = Set.of("id", "kyc", "api", "url", "vip", "ttl");

    private Words() {}

    static String of(String name) {
        String words = BREAK.splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .map(word -> CAPITALS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(joining(" "));
        return StringUtils.capitalize(words);
    }

    /** Without its unit, which the value shows. */
    static String ofField(String name) {
        return of(name.replaceFirst("(?<=.)(Bps|Seconds)$", ""));
    }

    static String ofSeconds(long seconds) {
        for (ChronoUnit unit : List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)) {
            long size = unit.getDuration().toSeconds();
            if (seconds >= size && seconds % size == 0) {
                return count(seconds / size, unit.toString().toLowerCase(Locale.ROOT));
            }
        }
        return count(seconds, "seconds");
    }

    private static String count(long number, String plural) {
        return String.format(
                Locale.ROOT, "%,d %s", number, number == 1 ? plural.substring(0, plural.length() - 1) : plural);
    }
}
