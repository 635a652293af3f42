package dev.bursar.server.imports;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The rows that {@code skip=} leaves out. A pass over the file that finds more of them is thrown away, and the next
 * runs without them, so that nothing of such a row is left: no part of a sum, and no new party.
 */
final class SkippedRows {
    /** One for reading, one for the rules and one to store would do, but other commands run between them. */
    private static final int MOST_PASSES = 6;

    private static final int MOST_RANGES_SHOWN = 100;

    private final Set<String> codes;
    private final Set<Integer> found = new HashSet<>();
    private final Set<Integer> leftOut = new TreeSet<>();
    private final Map<Integer, Sums.Sum> sums = new HashMap<>();
    private int pass = 1;

    SkippedRows(List<String> codes) {
        this.codes = codes.stream().map(Directory::key).collect(Collectors.toSet());
    }

    boolean covers(String code) {
        return pass < MOST_PASSES && !codes.isEmpty() && codes.contains(Directory.key(code));
    }

    void add(int row) {
        if (!has(row)) {
            found.add(row);
        }
    }

    boolean has(int row) {
        return leftOut.contains(row);
    }

    boolean foundMore() {
        return !found.isEmpty();
    }

    void startNextPass() {
        leftOut.addAll(found);
        found.clear();
        pass++;
    }

    int count() {
        return leftOut.size();
    }

    void worth(int row, Sums.Sum sum) {
        if (!codes.isEmpty()) {
            sums.put(row, sum);
        }
    }

    String warning(Directory directory) {
        Map<String, Directory.Asset> assets = directory.assets();
        Map<String, BigDecimal> totals = new TreeMap<>();
        leftOut.stream()
                .filter(sums::containsKey)
                .map(row -> requireNonNull(sums.get(row)))
                .forEach(sum -> totals.merge(
                        sum.asset(),
                        new BigDecimal(
                                sum.amount().value(),
                                requireNonNull(assets.get(Directory.key(sum.asset())))
                                        .decimals()),
                        BigDecimal::add));
        String worth = totals.entrySet().stream()
                .map(total -> total.getValue().toPlainString() + ' ' + total.getKey())
                .collect(Collectors.joining(" and "));
        return "Left out by skip=: %s %s.%s"
                .formatted(
                        count() == 1 ? "row" : "rows",
                        ranges(),
                        worth.isEmpty() ? "" : " The sum left out is " + worth + ".");
    }

    private String ranges() {
        List<String> ranges = new ArrayList<>();
        for (int first : leftOut) {
            if (!has(first - 1)) {
                int last = first;
                while (has(last + 1)) {
                    last++;
                }
                ranges.add(first + (last == first ? "" : (last == first + 1 ? ", " : " to ") + last));
            }
        }
        return ranges.size() > MOST_RANGES_SHOWN
                ? String.join(", ", ranges.subList(0, MOST_RANGES_SHOWN)) + " and more, " + count() + " in all"
                : String.join(", ", ranges);
    }
}
