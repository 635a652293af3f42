package dev.bursar.server.imports.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text that a spreadsheet may have taken for a number. */
public final class Identifiers {
    private static final int DIGITS_KEPT = 15;
    private static final Pattern WITH_FRACTION = Pattern.compile("(\\d+)\\.0");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d+(?:[.,]\\d+[Ee][+-]?|[Ee]\\+)\\d+");

    private Identifiers() {}

    public static String read(Cell cell) {
        if (SCIENTIFIC.matcher(cell.text()).matches()
                || (cell.numeric() && cell.text().length() > DIGITS_KEPT)) {
            throw new BadCell(
                    "InvalidIdentifier",
                    "A spreadsheet has made a number of this, and may have lost digits. Format the column as text, and enter it again.");
        }
        return withoutFraction(cell.text());
    }

    public static String withoutFraction(String text) {
        Matcher whole = WITH_FRACTION.matcher(text);
        return whole.matches() ? whole.group(1) : text;
    }
}
