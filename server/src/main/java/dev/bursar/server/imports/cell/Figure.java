package dev.bursar.server.imports.cell;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A written number, before its column's decimal mark is known.
 *
 * @param unit the currency or percent sign beside it, or empty
 */
public record Figure(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit) {
    private static final int LONGEST = 100;
    private static final String UNIT = "([\\p{L}\\p{Sc}%][\\p{L}\\p{Sc}]*)";
    private static final Pattern FORM = Pattern.compile("([-+(]?) ?(?:" + UNIT + " ?)?([-+(]?) ?"
            + "([.,]?\\d(?:[\\d.,' ]*\\d)?(?:[.,]-{0,2})?|-+) ?(\\)?) ?" + UNIT + "? ?([-)]?)");

    private static final Pattern SCIENTIFIC = Pattern.compile("[-+]?\\d(?:[.,]\\d{1,40})?[Ee][-+]?\\d{1,2}");

    /** Null if the cell is no number with either mark. */
    public static @Nullable Figure of(Cell cell) {
        if (SCIENTIFIC.matcher(cell.text()).matches()) {
            // 1.2345E+03 shows every digit. 1.93E+09 is what a spreadsheet leaves of a longer number.
            BigDecimal value = new BigDecimal(cell.text().replace(',', '.'));
            return value.scale() < 0 ? null : new Figure(value, value, "");
        }
        Matcher parts = FORM.matcher(cell.text().length() > LONGEST ? "" : cell.plain());
        if (!parts.matches() || (parts.group(2) != null && parts.group(6) != null)) {
            return null;
        }
        String signs = parts.group(1) + parts.group(3) + parts.group(5) + parts.group(7);
        String unit = requireNonNullElse(parts.group(2), requireNonNullElse(parts.group(6), ""));
        if (parts.group(4).startsWith("-")) {
            return new Figure(BigDecimal.ZERO, BigDecimal.ZERO, unit);
        }
        String digits = parts.group(4).replace("-", "");
        BigDecimal point = DecimalMark.point.read(digits);
        BigDecimal comma = cell.numeric() ? point : DecimalMark.comma.read(digits);
        if (point == null && comma == null) {
            return null;
        }
        return switch (signs) {
            case "", "+" -> new Figure(point, comma, unit);
            case "-", "()" -> new Figure(negated(point), negated(comma), unit);
            default -> null;
        };
    }

    public @Nullable BigDecimal with(DecimalMark mark) {
        return mark == DecimalMark.point ? withPoint : withComma;
    }

    private static @Nullable BigDecimal negated(@Nullable BigDecimal value) {
        return value == null ? null : value.negate();
    }
}
