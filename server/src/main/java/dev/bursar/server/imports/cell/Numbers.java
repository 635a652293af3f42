package dev.bursar.server.imports.cell;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, exactly or not at all. */
public final class Numbers {
    private static final String BAD_AMOUNT = "InvalidAmount";
    private static final String BAD_VALUE = "InvalidValue";
    private static final Map<String, String> CODES = Map.of(
            "US$", "USD", "C$", "CAD", "CA$", "CAD", "A$", "AUD", "AU$", "AUD", "NZ$", "NZD", "HK$", "HKD", "S$", "SGD",
            "R$", "BRL", "MX$", "MXN");
    private static final Map<String, String> SIGNS = Map.of(
            "$",
            "USD CAD AUD NZD HKD SGD MXN",
            "€",
            "EUR",
            "£",
            "GBP",
            "¥",
            "JPY CNY",
            "₹",
            "INR",
            "kr",
            "SEK NOK DKK ISK",
            "zł",
            "PLN",
            "Kč",
            "CZK");

    private final @Nullable DecimalMark mark;
    private final Consumer<String> warnings;

    public Numbers(Stream<Cell> column, @Nullable DecimalMark asked, Consumer<String> warnings) {
        Stream<DecimalMark> shown = column.map(Figure::of)
                .filter(Objects::nonNull)
                .filter(figure -> figure.withPoint() == null || figure.withComma() == null)
                .map(figure -> figure.withComma() == null ? DecimalMark.point : DecimalMark.comma);
        this.mark = Convention.settle(shown, asked, "decimal", warnings);
        this.warnings = warnings;
    }

    /** An amount in major units, as minor units. */
    public Amount amount(Cell cell, String asset, int decimals) {
        Figure figure = figure(cell, BAD_AMOUNT);
        requireCurrency(figure.unit(), asset);
        BigDecimal value = value(figure, BAD_AMOUNT, (point, comma) -> {
            throw new BadCell(
                    "AmbiguousAmount",
                    "This could be %s or %s. Send decimal=point or decimal=comma."
                            .formatted(point.toPlainString(), comma.toPlainString()));
        });
        BigInteger minor = whole(
                value.movePointRight(decimals),
                BAD_AMOUNT,
                "%s has %d decimals, and this has more. No amount is rounded.".formatted(asset, decimals));
        if (minor.abs().compareTo(Amount.MAX) > 0) {
            throw new BadCell("Overflow", "This is past the largest amount, 2^127-1 minor units.");
        }
        return new Amount(minor);
    }

    /** A percentage, as basis points. None reaches a thousand, so a lone separator is its decimal mark. */
    public long basisPoints(Cell cell) {
        BigDecimal percent = value(bare(cell, "%"), BAD_VALUE, BigDecimal::min);
        return count(percent.movePointRight(2), "A share has at most two decimals, as in 12.25%. None is rounded.");
    }

    /** A count has no decimals, so a lone separator before three digits groups thousands. */
    public long count(Cell cell) {
        BigDecimal value = value(bare(cell, ""), BAD_VALUE, (point, comma) -> {
            warnings.accept("In counts such as 1,000 or 1.000, the separator was read as grouping thousands.");
            return point.abs().compareTo(comma.abs()) > 0 ? point : comma;
        });
        return count(value, "This must be a whole number.");
    }

    /** A code must be the asset's. A bare sign names no asset for certain, so an odd one is only pointed out. */
    public void requireCurrency(String unit, String asset) {
        String codes = SIGNS.get(unit);
        if (codes != null || (unit.length() == 1 && Character.getType(unit.charAt(0)) == Character.CURRENCY_SYMBOL)) {
            if (codes == null || !codes.contains(asset.toUpperCase(Locale.ROOT))) {
                warnings.accept("Amounts marked %s were read as %s.".formatted(unit, asset));
            }
        } else if (!unit.isEmpty() && !CODES.getOrDefault(unit, unit).equalsIgnoreCase(asset)) {
            throw new BadCell(
                    "CurrencyMismatch", "This is marked %s, but the row's asset is %s.".formatted(unit, asset));
        }
    }

    private BigDecimal value(Figure figure, String code, BinaryOperator<BigDecimal> ifAmbiguous) {
        BigDecimal point = figure.withPoint();
        BigDecimal comma = figure.withComma();
        if (mark == null && point != null && comma != null) {
            return point.compareTo(comma) == 0 ? point : ifAmbiguous.apply(point, comma);
        }
        BigDecimal value = mark == null ? null : figure.with(mark);
        if (value == null) {
            throw new BadCell(code, "The column's decimal mark is a %s, and this does not fit it.".formatted(mark));
        }
        return value;
    }

    private static Figure bare(Cell cell, String allowedUnit) {
        Figure figure = figure(cell, BAD_VALUE);
        if (!figure.unit().isEmpty() && !figure.unit().equals(allowedUnit)) {
            throw new BadCell(BAD_VALUE, "This column takes no %s.".formatted(figure.unit()));
        }
        return figure;
    }

    private static Figure figure(Cell cell, String code) {
        Figure figure = Figure.of(cell);
        if (figure == null) {
            throw new BadCell(code, "This is not a number written out in full, such as 1234.50 or 1.234,50.");
        }
        return figure;
    }

    private static long count(BigDecimal value, String ifFraction) {
        BigInteger whole = whole(value, BAD_VALUE, ifFraction);
        if (whole.abs().compareTo(BigInteger.valueOf(Limits.MAX_COUNT)) > 0) {
            throw new BadCell(BAD_VALUE, "This is past the largest count, 2^53-1.");
        }
        return whole.longValueExact();
    }

    private static BigInteger whole(BigDecimal value, String code, String ifFraction) {
        if (value.stripTrailingZeros().scale() > 0) {
            throw new BadCell(code, ifFraction);
        }
        return value.toBigIntegerExact();
    }
}
