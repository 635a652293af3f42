package dev.bursar.core.command.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How many events of each type a stretch of the log holds, counted once for all readers. */
final class TypeCensus {
    static final int STRETCH_EVENTS = 8_192;

    private static final int REMEMBERED_STRETCHES = 512;

    private final SqlLog log;
    private final Map<Long, Map<String, Integer>> byEnd = new LinkedHashMap<>();

    TypeCensus(SqlLog log) {
        this.log = log;
    }

    static long endOfStretchAfter(long position) {
        return position - position % STRETCH_EVENTS + STRETCH_EVENTS;
    }

    /** In the stretch that ends here, all of which must be durable. */
    synchronized int count(Set<String> types, long end) {
        Map<String, Integer> counts = byEnd.get(end);
        if (counts == null) {
            counts = log.countOfEachType(end - STRETCH_EVENTS, end);
            byEnd.put(end, counts);
            if (byEnd.size() > REMEMBERED_STRETCHES) {
                byEnd.remove(byEnd.keySet().iterator().next());
            }
        }
        return counts.entrySet().stream()
                .filter(type -> types.contains(type.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }
}
