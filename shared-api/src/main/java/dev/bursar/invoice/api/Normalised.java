package dev.bursar.invoice.api;

import java.util.Locale;
import java.util.regex.Pattern;

/** The form in which tags are kept and receivables' numbers are compared. */
public final class Normalised {
    // The look-behind keeps a long run of spaces within a text from being scanned once for each of them.
    private static final Pattern ENDS = Pattern.compile("^\\s+|(?<!\\s)\\s++\\z", Pattern.UNICODE_CHARACTER_CLASS);

    private Normalised() {}

    public static String of(String text) {
        return ENDS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
