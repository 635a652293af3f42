package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;

/** What the episodes of a run have done between them. */
final class Coverage {
    private final Map<String, LongAdder> sent = new ConcurrentSkipListMap<>();
    private final Map<String, LongAdder> accepted = new ConcurrentSkipListMap<>();
    private final Map<String, LongAdder> events = new ConcurrentSkipListMap<>();
    private final Map<String, LongAdder> trials = new ConcurrentSkipListMap<>();

    void command(String type, boolean wasAccepted) {
        count(sent, type);
        if (wasAccepted) {
            count(accepted, type);
        }
    }

    void event(String type) {
        count(events, type);
    }

    void trial(String kind) {
        count(trials, kind);
    }

    List<String> unseenEvents() {
        return CATALOG.events().byName().entrySet().stream()
                .filter(type -> !events.containsKey(type.getValue().getName()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    String report() {
        StringBuilder text = new StringBuilder();
        sent.forEach((type, count) -> text.append("%-50s %7d accepted of %7d%n"
                .formatted(type, accepted.getOrDefault(type, new LongAdder()).sum(), count.sum())));
        return text.append(
                        "%d commands, %d accepted, %d events%n".formatted(total(sent), total(accepted), total(events)))
                .append("Trials: %s%n".formatted(trials))
                .append("Of %d event types, unseen: %s"
                        .formatted(CATALOG.events().byName().size(), unseenEvents()))
                .toString();
    }

    private static void count(Map<String, LongAdder> counts, String key) {
        counts.computeIfAbsent(key, absent -> new LongAdder()).increment();
    }

    private static long total(Map<String, LongAdder> counts) {
        return counts.values().stream().mapToLong(LongAdder::sum).sum();
    }
}
