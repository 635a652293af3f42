package dev.bursar.bench.deducts;

import dev.bursar.bench.rig.Store;
import java.util.EnumSet;

/** What {@code deducts} can measure, in the order of its table. */
enum Part {
    baseline,
    singles,
    cold,
    refused,
    latency,
    freshness,
    batches,
    disk,
    rebuild,
    nodes,
    mix,
    memory,
    overload,
    start,
    verify,
    growth,
    restore,
    ceiling;

    boolean appliesTo(Store store) {
        return store == Store.POSTGRESQL
                || EnumSet.of(singles, cold, batches, disk, memory, start, verify, restore)
                        .contains(this);
    }

    /** Its figure or its pace is relative to the rate of single commands. */
    boolean needsSingles() {
        return this == cold || this == latency || this == freshness;
    }
}
