package dev.bursar.server.imports.cell;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One value of a file, trimmed.
 *
 * @param numeric whether a workbook holds it as a number, so that its point is a decimal point in any country
 * @param currency the code or sign that a workbook's format shows beside the number; empty if none
 */
public record Cell(String text, boolean numeric, String currency) {
    public static final Cell EMPTY = new Cell("", false);

    /** The two ways of telling a spreadsheet that something is text: {@code ="007"} and {@code '007}. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'([=+@\\t\\r-].*|[0-9]+)", Pattern.DOTALL);

    public Cell(String text, boolean numeric) {
        this(text, numeric, "");
    }

    public static Cell of(String raw) {
        String text = trimmed(raw);
        if (text.startsWith("=") || text.startsWith("'")) {
            Matcher guarded = GUARDED.matcher(text);
            if (guarded.matches()) {
                text = trimmed(guarded.group(guarded.group(1) == null ? 2 : 1));
            }
        }
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        return text.isEmpty() ? EMPTY : new Cell(Normalizer.normalize(text, Normalizer.Form.NFC), false);
    }

    public Cell withCurrency(String codeOrSign) {
        return new Cell(text, numeric, codeOrSign);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** The text with ordinary digits, dashes, apostrophes and single spaces, and no invisible marks. */
    public String plain() {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().forEach(c -> {
            if (Character.isWhitespace(c)) {
                plain.append(plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ' ? "" : " ");
            } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.appendCodePoint(c == '’' ? '\'' : c);
            }
        });
        return plain.toString();
    }

    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
