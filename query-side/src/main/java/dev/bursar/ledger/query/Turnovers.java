package dev.bursar.ledger.query;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/** Running turnovers since the log began, by event type or by kind of account. A span's is the difference of two. */
final class Turnovers {
    private final NavigableMap<String, Turnover> byName = new TreeMap<>();

    static Turnovers unpack(String packed) {
        Turnovers all = new Turnovers();
        packed.lines()
                .map(line -> line.split(" ", -1))
                .forEach(parts ->
                        all.byName.put(parts[0], new Turnover(new BigInteger(parts[1]), new BigInteger(parts[2]))));
        return all;
    }

    String packed() {
        return byName.entrySet().stream()
                .map(each -> each.getKey()
                        + ' '
                        + each.getValue().in()
                        + ' '
                        + each.getValue().out())
                .collect(joining("\n"));
    }

    void add(String name, Amount signed) {
        byName.put(name, of(name).and(signed));
    }

    Turnover of(String name) {
        return byName.getOrDefault(name, Turnover.NONE);
    }

    Turnover total() {
        return byName.values().stream().reduce(Turnover.NONE, Turnover::plus);
    }

    /** In ASCII order. */
    NavigableSet<String> names() {
        return byName.navigableKeySet();
    }
}
