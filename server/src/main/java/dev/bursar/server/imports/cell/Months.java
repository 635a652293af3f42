package dev.bursar.server.imports.cell;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of months, in full or cut short, in the larger languages of western Europe. */
final class Months {
    private static final int SHORTEST = 3;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Map<String, Set<Integer>> BY_PREFIX = new HashMap<>(Map.of(
            "mrz", Set.of(3), "mrt", Set.of(3), "maerz", Set.of(3), "janner", Set.of(1), "setiembre", Set.of(9)));

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
            for (Month month : Month.values()) {
                String name = key(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)));
                for (int length = SHORTEST; length <= name.length(); length++) {
                    BY_PREFIX
                            .computeIfAbsent(name.substring(0, length), any -> new HashSet<>())
                            .add(month.getValue());
                }
            }
        }
    }

    private Months() {}

    /** From 1 to 12, or 0 if the word names no one month. */
    static int numberOf(String word) {
        Set<Integer> months = BY_PREFIX.getOrDefault(key(word), Set.of());
        return months.size() == 1 ? months.iterator().next() : 0;
    }

    private static String key(String name) {
        return ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
