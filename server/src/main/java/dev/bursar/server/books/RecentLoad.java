package dev.bursar.server.books;

import dev.bursar.party.api.PartyId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How many commands each party has sent lately, so that the cost of a lagging read model falls on those who cause it. */
final class RecentLoad {
    private static final int MOST_PARTIES = 10_000;

    private final Map<PartyId, Long> commands = new ConcurrentHashMap<>();
    private volatile long lightBelow;

    /** Counts the commands, and says whether their sender is among the heavy ones. */
    boolean isHeavyWith(PartyId party, int more) {
        boolean counted = commands.size() < MOST_PARTIES || commands.containsKey(party);
        return !counted || commands.merge(party, (long) more, Long::sum) >= lightBelow;
    }

    /** Takes a tenth off every count. A party is light if it has sent under a quarter of the mean. */
    void fade() {
        lightBelow = (long) commands.values().stream()
                        .mapToLong(count -> count)
                        .average()
                        .orElse(0)
                / 4;
        commands.replaceAll((party, count) -> count * 9 / 10);
        commands.values().removeIf(count -> count == 0);
    }
}
