package dev.bursar.core.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Where handlers put what they decide. An event is staged in memory, and reaches the indexes at once. */
@Component
public final class Journal {
    /** Found on first use, since an indexer may also be a handler that needs the journal. */
    private final Supplier<List<Indexer>> indexers;

    private final Sealer sealer;

    Journal(ObjectProvider<Indexer> found, Sealer sealer) {
        this.sealer = sealer;
        Comparator<Object> order = AnnotationAwareOrderComparator.INSTANCE.thenComparing(
                bean -> bean.getClass().getName());
        indexers = SingletonSupplier.of(() -> found.stream().sorted(order).toList());
    }

    /** Stages an event of something that has no aggregate. An aggregate calls Axon's {@code apply}. */
    public void record(Target source, Event event) {
        record(source.source(), event);
    }

    void record(String source, Event event) {
        StagedEvents.current().add(source, sealer.seal(event, position() + 1), this::index);
    }

    public void index(Event event, Stamp stamp) {
        for (Indexer indexer : indexers.get()) {
            indexer.on(event, stamp);
        }
    }

    /** The position of the last event, staged or stored. */
    public long position() {
        return StagedEvents.current().position();
    }

    public Caller caller() {
        return StagedEvents.current().caller();
    }

    public Instant now() {
        return StagedEvents.current().now();
    }
}
