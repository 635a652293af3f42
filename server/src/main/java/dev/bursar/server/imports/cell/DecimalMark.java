package dev.bursar.server.imports.cell;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

public enum DecimalMark {
    point('.', ','),
    comma(',', '.');

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char separator) {
        this.mark = mark;
        // Groups of three, or of two before the last as in India, all with the same separator.
        this.form = Pattern.compile(
                "(?=.*\\d)(?:\\d*|[1-9]\\d{0,2}([%c '])(?:(?:\\d{3}\\1)*|(?:\\d{2}\\1)+)\\d{3})(?:[%c]\\d*)?"
                        .formatted(separator, mark));
    }

    /** What the digits and separators mean with this mark, if anything. */
    @Nullable
    BigDecimal read(String digits) {
        if (!form.matcher(digits).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder();
        digits.chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        return new BigDecimal(plain.toString());
    }
}
