package dev.bursar.bank.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes what a bank wrote fit to keep. */
final class BankTexts {
    private static final int LONGEST = 1_000;
    private static final int LONGEST_QUOTE = 60;
    private static final Set<String> NO_ID = Set.of("NOTPROVIDED", "NOT PROVIDED", "NONREF", "NOREF");

    private BankTexts() {}

    /** The first that says anything: on one line, with single spaces, and cut to length. */
    static @Nullable String clean(@Nullable String... candidates) {
        for (String candidate : candidates) {
            String line = candidate == null || candidate.isEmpty() ? "" : oneLine(candidate, LONGEST);
            if (!line.isEmpty()) {
                return line;
            }
        }
        return null;
    }

    /** Null for the words that stand where a payer gave no id. */
    static @Nullable String id(@Nullable String written) {
        String id = clean(written);
        return id == null || NO_ID.contains(id.toUpperCase(Locale.ROOT)) ? null : id;
    }

    static List<String> ids(@Nullable String... written) {
        List<String> ids = new ArrayList<>();
        for (String each : written) {
            String id = id(each);
            if (id != null && !ids.contains(id)) {
                ids.add(id);
            }
        }
        return List.copyOf(ids);
    }

    static String quoted(String written) {
        return '"' + oneLine(written, LONGEST_QUOTE) + '"';
    }

    private static String oneLine(String written, int longest) {
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < written.length(); ) {
            int letter = written.codePointAt(at);
            at += Character.charCount(letter);
            if (line.length() + Character.charCount(letter) > longest) {
                break;
            }
            if (!Character.isISOControl(letter)
                    && !Character.isSpaceChar(letter)
                    && Character.getType(letter) != Character.SURROGATE) {
                line.appendCodePoint(letter);
            } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }
}
