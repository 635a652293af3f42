package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.cell.Figure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up rows in each way that a report might, since neither its decimal mark nor its idea of a total is known yet. */
final class Tally {
    private enum Way {
        AS_WRITTEN,
        /** Money in less money out. */
        NET,
        /** An invoice's total may be repeated on each of its lines. */
        ONCE_PER_NUMBER
    }

    private record Measure(String column, DecimalMark mark, Way way) {}

    private record Start(Measure measure, BigDecimal sum) {}

    private static final Pattern OUTGOING = Pattern.compile(
            "d|dr|db|dbit|s|af|out|debe|soll|debit.*|debet|cargo|belastung|ausgang|outgoing|withdrawal");
    private static final MathContext TRUSTED_DIGITS = new MathContext(12);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final ColumnRoles roles;
    private final Map<Measure, BigDecimal> sums = new HashMap<>();
    private final Set<Start> starts = new HashSet<>();
    private @Nullable SourceRow last;
    private int group = -1;
    private int count;

    Tally(ColumnRoles roles) {
        this.roles = roles;
    }

    void add(SourceRow row, int ofGroup) {
        Cell number = roles.cell(row, "number");
        boolean repeated = last != null && (number.isEmpty() || number.equals(roles.cell(last, "number")));
        for (String column : roles.summed()) {
            Figure figure = Figure.of(roles.cell(row, column));
            boolean outgoing = figure != null && isOutgoing(row, column, figure);
            for (DecimalMark mark : DecimalMark.values()) {
                BigDecimal value = Objects.requireNonNullElse(value(figure, mark), BigDecimal.ZERO);
                add(new Measure(column, mark, Way.AS_WRITTEN), value, ofGroup);
                add(net(column, mark), outgoing ? value.abs().negate() : value, ofGroup);
                if (roles.table().has("number")) {
                    add(new Measure(column, mark, Way.ONCE_PER_NUMBER), repeated ? BigDecimal.ZERO : value, ofGroup);
                }
            }
        }
        group = ofGroup;
        last = row;
        count++;
    }

    private void add(Measure measure, BigDecimal value, int ofGroup) {
        if (ofGroup != group) {
            starts.add(new Start(
                    measure, sums.getOrDefault(measure, BigDecimal.ZERO).stripTrailingZeros()));
        }
        sums.merge(measure, value, BigDecimal::add);
    }

    /** Whether each of the row's figures is the sum of all rows so far, or else of the latest groups. */
    boolean isSummedBy(SourceRow total, boolean ofAllRows) {
        List<String> filled = roles.summed().stream()
                .filter(column -> SourceRow.isNumber(roles.cell(total, column)))
                .toList();
        return count > 0
                && !filled.isEmpty()
                && Arrays.stream(DecimalMark.values())
                        .anyMatch(mark -> filled.stream()
                                .allMatch(column -> fits(total, column, mark, ofAllRows)
                                        || (filled.size() > 1 && isRunningBalance(total, column))));
    }

    private boolean fits(SourceRow total, String column, DecimalMark mark, boolean ofAllRows) {
        BigDecimal value = value(Figure.of(roles.cell(total, column)), mark);
        if (value == null) {
            return false;
        }
        Measure written = new Measure(column, mark, Way.AS_WRITTEN);
        return reaches(written, value, ofAllRows)
                || reaches(new Measure(column, mark, Way.ONCE_PER_NUMBER), value, ofAllRows)
                || reaches(net(column, mark), value, ofAllRows)
                || reaches(net(column, mark), value.negate(), ofAllRows)
                || (column.equals("share") && value.compareTo(HUNDRED) == 0 && roundsToWhole(written));
    }

    private boolean reaches(Measure measure, BigDecimal value, boolean ofAllRows) {
        BigDecimal sum = sums.get(measure);
        return sum != null
                && (ofAllRows
                        ? sum.compareTo(value) == 0
                        : starts.contains(new Start(measure, sum.subtract(value).stripTrailingZeros())));
    }

    /** Three shares of 33.33% are shown above a total of 100%. */
    private boolean roundsToWhole(Measure shares) {
        BigDecimal gap =
                sums.getOrDefault(shares, BigDecimal.ZERO).subtract(HUNDRED).abs();
        return gap.compareTo(BigDecimal.valueOf(5L * count, 3)) <= 0;
    }

    private boolean isRunningBalance(SourceRow total, String column) {
        return column.equals("balance")
                && last != null
                && roles.cell(last, column).equals(roles.cell(total, column));
    }

    private boolean isOutgoing(SourceRow row, String column, Figure figure) {
        return column.equals("debit")
                || OUTGOING.matcher(figure.unit().toLowerCase(Locale.ROOT)).matches()
                || Stream.of("direction", "type", "transactionType")
                        .anyMatch(mark -> OUTGOING.matcher(RowWording.of(roles.cell(row, mark)))
                                .matches());
    }

    private static Measure net(String column, DecimalMark mark) {
        return new Measure(column.equals("debit") ? "credit" : column, mark, Way.NET);
    }

    private static @Nullable BigDecimal value(@Nullable Figure figure, DecimalMark mark) {
        BigDecimal value = figure == null ? null : figure.with(mark);
        if (value == null || value.scale() <= 6) {
            return value;
        }
        BigDecimal withoutNoise = value.round(TRUSTED_DIGITS).stripTrailingZeros();
        return withoutNoise.scale() <= 4 ? withoutNoise : value;
    }
}
