package dev.bursar.bank.query;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares names as banks write them: in any case and order of words, without punctuation, accents or umlauts. */
final class BankSpelling {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private static final Pattern UMLAUT = Pattern.compile("([AOU])\\u0308");

    private BankSpelling() {}

    /** Two names are the same if they share one of these. */
    static List<List<String>> spellings(String name) {
        String apart = Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFKD);
        return Stream.of(apart, UMLAUT.matcher(apart).replaceAll("$1E"))
                .map(spelling -> WORD.matcher(MARKS.matcher(spelling).replaceAll(""))
                        .results()
                        .map(MatchResult::group)
                        .sorted()
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }
}
