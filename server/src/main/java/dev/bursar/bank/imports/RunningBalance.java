package dev.bursar.bank.imports;

import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's lines in one order, followed from balance to balance.
 *
 * @param lines each with its balance if any row states one, since some banks give only each day's last
 */
record RunningBalance(List<StatementLine> lines, List<Break> breaks) {
    /** A row whose stated balance is not the one before it plus its amount. */
    record Break(TableLine line, Amount before, Amount stated) {}

    /** Oldest first. The balances decide, and then the dates. A bank may list days one way, and each day's rows the other. */
    static RunningBalance bestOrderOf(List<TableLine> written) {
        List<TableLine> reversed = new ArrayList<>(written);
        Collections.reverse(reversed);
        boolean newestFirst = !written.isEmpty()
                && written.get(0).time().isAfter(reversed.get(0).time());
        List<TableLine> likely = newestFirst ? reversed : written;
        List<TableLine> other = newestFirst ? written : reversed;
        return Stream.of(byDate(likely), byDate(other), likely, other)
                .map(RunningBalance::follow)
                .min(Comparator.comparingInt(running -> running.breaks().size()))
                .orElseThrow();
    }

    private static List<TableLine> byDate(List<TableLine> lines) {
        return lines.stream()
                .sorted(Comparator.comparing(read -> read.line().date()))
                .toList();
    }

    private static RunningBalance follow(List<TableLine> order) {
        List<StatementLine> lines = new ArrayList<>();
        List<Break> breaks = new ArrayList<>();
        Amount balance = opening(order);
        for (TableLine read : order) {
            if (balance != null) {
                Amount due = balance.plus(read.amount());
                Amount stated = Objects.requireNonNullElse(read.line().balance(), due);
                if (!stated.equals(due)) {
                    breaks.add(new Break(read, balance, stated));
                }
                balance = stated;
            }
            lines.add(read.withBalance(balance));
        }
        return new RunningBalance(lines, breaks);
    }

    private static @Nullable Amount opening(List<TableLine> order) {
        Amount moved = Amount.ZERO;
        for (TableLine read : order) {
            moved = moved.plus(read.amount());
            Amount stated = read.line().balance();
            if (stated != null) {
                return stated.minus(moved);
            }
        }
        return null;
    }
}
