package dev.bursar.bench.deducts;

import dev.bursar.bench.load.Timing;
import dev.bursar.bench.rig.Store;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code deducts}: what to measure, and at what size. */
final class Plan {
    @Mixin
    Timing timing = new Timing();

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Of: ${COMPLETION-CANDIDATES}.")
    List<Part> parts = new ArrayList<>(List.of(Part.values()));

    @Option(names = "--runs", paramLabel = "N", description = "Runs, each on new stores. A row gives their median.")
    int runs = 1;

    @Option(names = "--latency-duration", paramLabel = "SECONDS", description = "The length of latency.")
    int latencySeconds = 60;

    @Option(names = "--events", paramLabel = "N", description = "The long log of growth. The short one is a tenth.")
    int longLog = 5_000_000;

    @Option(names = "--restored-events", paramLabel = "N", description = "The least length of the archive of restore.")
    int restoredEvents = 1_000_000;

    boolean includes(Part part, Store store) {
        return part.appliesTo(store)
                && (parts.contains(part)
                        || (part == Part.singles && parts.stream().anyMatch(Part::needsSingles)));
    }
}
