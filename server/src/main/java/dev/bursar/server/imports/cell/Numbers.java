package dev.bursar.server.imports.cell;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, exactly or not at all. */
public final class Numbers {
    private static final String BAD_AMOUNT = "InvalidAmount";
    private static final String BAD_VALUE = "InvalidValue";
    private static final int DIGITS_ABOVE_NOISE = 12;

    private final Convention<DecimalMark> mark;
    private final boolean markWasAsked;
    private final Consumer<String> warnings;

    public Numbers(Stream<Cell> column, @Nullable DecimalMark asked, Consumer<String> warnings) {
        this.mark = asked == null ? markOf(column) : Convention.given(asked);
        this.markWasAsked = asked != null;
        this.warnings = warnings;
    }

    private static Convention<DecimalMark> markOf(Stream<Cell> column) {
        List<Figure> figures = column.map(Figure::of).filter(Objects::nonNull).toList();
        return Convention.shownBy(
                figures.stream().map(Figure::markShown).filter(Objects::nonNull),
                figures.stream().filter(Figure::isAmbiguous).count());
    }

    /** An amount in major units, as minor units. A debit is negative. */
    public Amount amount(Cell cell, String asset, int decimals) {
        Figure figure = figure(cell, BAD_AMOUNT);
        requireCurrency(figure.unit(), asset);
        BigDecimal value = decimals == 0 ? wholeValue(figure, BAD_AMOUNT) : value(figure, BAD_AMOUNT);
        BigInteger minor = whole(
                value.movePointRight(decimals),
                BAD_AMOUNT,
                "%s has %d decimals, and this has more. No amount is rounded.".formatted(asset, decimals));
        if (minor.abs().compareTo(Amount.MAX) > 0) {
            throw new BadCell("Overflow", "This is past the largest amount that can be booked.");
        }
        if (figure.isAmbiguous() && mark.witnesses() == 1 && value.scale() > decimals) {
            warnings.accept("%s was read as %s, since one other cell has a decimal %s. If that is wrong, send decimal=."
                    .formatted(cell.text(), new BigDecimal(minor, decimals).toPlainString(), mark.way()));
        }
        return new Amount(minor);
    }

    /** A percentage, as basis points. None reaches a thousand, so a lone separator is its decimal mark. */
    public long basisPoints(Cell cell) {
        Figure figure = bare(cell, "%");
        BigDecimal percent =
                figure.isAmbiguous() && !mark.decides() ? readings(figure).get(0) : value(figure, BAD_VALUE);
        return count(percent.movePointRight(2), "A share has at most two decimals, as in 12.25%. None is rounded.");
    }

    public long count(Cell cell) {
        Figure figure = bare(cell, "");
        if (figure.isAmbiguous() && !mark.decides()) {
            warnings.accept("In counts such as 1,000 or 1.000, the separator was read as grouping thousands.");
        }
        return count(wholeValue(figure, BAD_VALUE), "This must be a whole number.");
    }

    /** A code must be the asset's. A bare sign names no asset for certain, so an odd one is only pointed out. */
    public void requireCurrency(String unit, String asset) {
        if (unit.isEmpty() || CurrencyMarks.suits(unit, asset)) {
            return;
        }
        if (CurrencyMarks.isSign(unit)) {
            warnings.accept("Amounts marked %s were read as %s.".formatted(unit, asset));
        } else if (CurrencyMarks.codesOf(unit).isEmpty()) {
            throw new BadCell(
                    BAD_AMOUNT,
                    "This has \"%s\" beside its number. Write the number alone and in full, such as 1234.50."
                            .formatted(unit));
        } else {
            throw mismatch(unit, asset);
        }
    }

    public static BadCell mismatch(String unit, String asset) {
        return new BadCell("CurrencyMismatch", "This is marked %s, but the row's asset is %s.".formatted(unit, asset));
    }

    /** Where there are no decimals, a lone separator groups thousands, unless several cells take it for the mark. */
    private BigDecimal wholeValue(Figure figure, String code) {
        if (!figure.isAmbiguous() || markWasAsked) {
            return value(figure, code);
        }
        BigDecimal grouped = readings(figure).get(1);
        if (mark.decides() && mark.witnesses() > 1 && value(figure, code).compareTo(grouped) != 0) {
            throw ambiguous(figure);
        }
        return grouped;
    }

    private BigDecimal value(Figure figure, String code) {
        if (figure.isAmbiguous() && !mark.decides()) {
            throw ambiguous(figure);
        }
        DecimalMark way = mark.way() == null ? DecimalMark.point : mark.way();
        BigDecimal value = figure.with(way);
        if (value == null) {
            throw new BadCell(
                    code,
                    (markWasAsked
                                    ? "This does not fit decimal=%s. Correct the cell, or the option."
                                    : "The column's decimal mark is a %s, and this does not fit it. Correct the cell, or send decimal=.")
                            .formatted(way));
        }
        return value;
    }

    private static BadCell ambiguous(Figure figure) {
        return new BadCell(
                "AmbiguousAmount",
                "This could be %s or %s. Send decimal=point or decimal=comma."
                        .formatted(
                                readings(figure).get(1).toPlainString(),
                                readings(figure).get(0).toPlainString()));
    }

    /** An ambiguous figure with its separator as the decimal mark, and then as grouping thousands. */
    private static List<BigDecimal> readings(Figure figure) {
        return Stream.of(requireNonNull(figure.withPoint()), requireNonNull(figure.withComma()))
                .sorted(Comparator.comparing(BigDecimal::abs))
                .toList();
    }

    private static Figure bare(Cell cell, String allowedUnit) {
        Figure figure = figure(cell, BAD_VALUE);
        if (figure.sided()) {
            throw new BadCell(BAD_VALUE, "This column takes no letters after its numbers.");
        }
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

    private long count(BigDecimal value, String ifFraction) {
        BigInteger whole = whole(value, BAD_VALUE, ifFraction);
        if (whole.abs().compareTo(BigInteger.valueOf(Limits.MAX_COUNT)) > 0) {
            throw new BadCell(BAD_VALUE, "This is past the largest count, 2^53-1.");
        }
        return whole.longValueExact();
    }

    private BigInteger whole(BigDecimal value, String code, String ifFraction) {
        BigDecimal nearest = value.setScale(0, RoundingMode.HALF_EVEN);
        BigDecimal rest = value.subtract(nearest).abs();
        if (rest.signum() != 0) {
            // In a long number the thirteenth digit may be a real fraction, so noise is also far below one unit.
            int lastSureDigit = value.precision() - value.scale() - DIGITS_ABOVE_NOISE;
            if (rest.compareTo(BigDecimal.ONE.scaleByPowerOfTen(Math.min(lastSureDigit, -2))) >= 0) {
                throw new BadCell(code, ifFraction);
            }
            warnings.accept("Binary noise past 12 significant digits, as in 589.6700000000001, was dropped.");
        }
        return nearest.toBigIntegerExact();
    }
}
