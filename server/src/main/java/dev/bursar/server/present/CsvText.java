package dev.bursar.server.present;

import java.util.regex.Pattern;

/** Users' text in a cell. */
public final class CsvText {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@＝＋－＠]");

    private CsvText() {}

    /** A leading apostrophe makes a spreadsheet show as text what it would otherwise run. */
    public static String neutralised(String text) {
        return FORMULA.matcher(text).lookingAt() ? '\'' + text : text;
    }
}
