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
 * @param sided whether it is marked as a credit, which is positive, or as a debit, which is negative
 */
public record Figure(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit, boolean sided) {
    private static final int LONGEST = 100;
    /** Only these end in a point: in $.50 the point is the number's. */
    private static final String UNIT = "((?i:rs|rp|s?fr|[dns]?kr)\\.|[\\p{L}\\p{Sc}%][\\p{L}\\p{Sc}]*)";

    private static final Pattern SIDED = Pattern.compile("(?iu)(.*[^\\p{L}])"
            + "(?:(?<credit>cr?|cr[eé]dit|h|haben|haber|bij)|d[rb]?|d[eé]b[ie]t|s|soll|debe|af)\\.?");

    private static final Pattern FORM = Pattern.compile("([-+(]?) ?(?:" + UNIT + " ?)?([-+(]?) ?"
            + "([.,]?\\d(?:[\\d.,' ]*\\d)?(?:[.,]-{0,2})?|-+) ?(\\)?) ?" + UNIT + "? ?([-)]?)");

    private static final Pattern SCIENTIFIC = Pattern.compile("[-+]?\\d(?:[.,]\\d{1,40})?[Ee][-+]?\\d{1,2}");

    /** Null if the cell is no number with either mark. */
    public static @Nullable Figure of(Cell cell) {
        if (SCIENTIFIC.matcher(cell.text()).matches()) {
            // 1.2345E+03 shows every digit. 1.93E+09 is what a spreadsheet leaves of a longer number.
            BigDecimal value = new BigDecimal(cell.text().replace(',', '.'));
            return value.scale() < 0 ? null : new Figure(value, value, "", false);
        }
        String text = cell.text().length() > LONGEST ? "" : cell.plain();
        Matcher side = SIDED.matcher(text);
        if (!side.matches()) {
            // In India, 500/- says that no paise follow.
            return of(text.endsWith("/-") ? text.substring(0, text.length() - 2) : text, cell.numeric());
        }
        Figure figure = of(side.group(1).strip(), false);
        if (figure == null) {
            return null;
        }
        boolean credit = side.group("credit") != null;
        boolean negative = requireNonNullElse(figure.withPoint, requireNonNullElse(figure.withComma, BigDecimal.ZERO))
                        .signum()
                < 0;
        if (credit && negative) {
            return null;
        }
        return credit || negative
                ? new Figure(figure.withPoint, figure.withComma, figure.unit, true)
                : new Figure(negated(figure.withPoint), negated(figure.withComma), figure.unit, true);
    }

    private static @Nullable Figure of(String text, boolean numeric) {
        Matcher parts = FORM.matcher(text);
        // $12 CAD says which dollar it is.
        if (!parts.matches()
                || (parts.group(2) != null
                        && parts.group(6) != null
                        && !parts.group(2).equals("$"))) {
            return null;
        }
        String signs = parts.group(1) + parts.group(3) + parts.group(5) + parts.group(7);
        String unit = requireNonNullElse(parts.group(6), requireNonNullElse(parts.group(2), ""));
        if (parts.group(4).startsWith("-")) {
            return new Figure(BigDecimal.ZERO, BigDecimal.ZERO, unit, false);
        }
        String digits = parts.group(4).replace("-", "");
        BigDecimal point = DecimalMark.point.read(digits);
        BigDecimal comma = numeric ? point : DecimalMark.comma.read(digits);
        if (point == null && comma == null) {
            return null;
        }
        return switch (signs) {
            case "", "+" -> new Figure(point, comma, unit, false);
            case "-", "()" -> new Figure(negated(point), negated(comma), unit, false);
            default -> null;
        };
    }

    /** Whether the decimal mark decides what it is, as for 1,234. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The only decimal mark that it can be read with, if there is but one. */
    public @Nullable DecimalMark markShown() {
        return withComma == null ? DecimalMark.point : withPoint == null ? DecimalMark.comma : null;
    }

    public @Nullable BigDecimal with(DecimalMark mark) {
        return mark == DecimalMark.point ? withPoint : withComma;
    }

    private static @Nullable BigDecimal negated(@Nullable BigDecimal value) {
        return value == null ? null : value.negate();
    }
}
