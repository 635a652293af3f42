package dev.bursar.bank.imports;

import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Orders statements by date, and those of one day so that each opens where the last one closed. */
final class StatementSequence {
    private StatementSequence() {}

    static List<NumberedStatement> of(List<NumberedStatement> statements, @Nullable Amount bankBalance) {
        Map<LocalDate, List<NumberedStatement>> byDay = statements.stream()
                .collect(Collectors.groupingBy(
                        numbered -> numbered.statement().closingDate(), TreeMap::new, Collectors.toList()));
        List<NumberedStatement> ordered = new ArrayList<>();
        for (List<NumberedStatement> day : byDay.values()) {
            ordered.addAll(chained(
                    day,
                    ordered.isEmpty()
                            ? bankBalance
                            : ordered.get(ordered.size() - 1).statement().closing()));
        }
        return ordered;
    }

    /** A balance may recur within a day, so this is Hierholzer's walk over every statement. What it cannot reach comes last. */
    private static List<NumberedStatement> chained(List<NumberedStatement> day, @Nullable Amount before) {
        Map<Amount, Deque<NumberedStatement>> byOpening = new LinkedHashMap<>();
        day.forEach(numbered -> byOpening
                .computeIfAbsent(numbered.statement().opening(), any -> new ArrayDeque<>())
                .add(numbered));
        Amount start = start(day, before);
        Deque<NumberedStatement> walked = new ArrayDeque<>();
        Deque<NumberedStatement> chain = new ArrayDeque<>();
        while (true) {
            Deque<NumberedStatement> next = byOpening.get(
                    walked.isEmpty() ? start : walked.getLast().statement().closing());
            if (next != null && !next.isEmpty()) {
                walked.addLast(next.removeFirst());
            } else if (walked.isEmpty()) {
                byOpening.values().forEach(chain::addAll);
                return List.copyOf(chain);
            } else {
                chain.addFirst(walked.removeLast());
            }
        }
    }

    /** The balance that more statements open at than close at. A day that ends where it began has none. */
    private static Amount start(List<NumberedStatement> day, @Nullable Amount before) {
        Map<Amount, Integer> surplus = new HashMap<>();
        for (NumberedStatement numbered : day) {
            surplus.merge(numbered.statement().opening(), 1, Integer::sum);
            surplus.merge(numbered.statement().closing(), -1, Integer::sum);
        }
        return day.stream()
                .map(numbered -> numbered.statement().opening())
                .max(Comparator.<Amount>comparingInt(opening -> surplus.getOrDefault(opening, 0))
                        .thenComparing(opening -> opening.equals(before)))
                .orElseThrow();
    }
}
