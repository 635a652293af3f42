package dev.bursar.core.command;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.UndoLog;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.axonframework.modelling.command.inspection.AggregateModel;
import tools.jackson.databind.JsonNode;

/** The aggregates in memory, of every type, by source. */
public final class Aggregates {
    private static final int SNAPSHOT_EVERY_EVENTS = 64;

    private final Journal journal;
    private final History history;
    private final Snapshots snapshots;
    private final UndoLog undo;
    private final Cache<String, JournaledAggregate<?>> cache;

    /** Held for the whole group, so that the cache's size limit cannot make two copies of one aggregate. */
    private final Map<String, JournaledAggregate<?>> inUse = new HashMap<>();

    Aggregates(Journal journal, History history, Indexes indexes, int cacheSize) {
        this.journal = journal;
        this.history = history;
        this.snapshots = new Snapshots(indexes);
        this.undo = indexes.undo();
        this.cache = Caffeine.newBuilder()
                .maximumSize(cacheSize)
                .executor(Runnable::run)
                .build();
    }

    /** Snapshots when nothing more can be undone, so that a snapshot holds only events that commit with it. */
    public void endGroup() {
        inUse.forEach((source, aggregate) -> {
            if (aggregate.hasEventsSinceSnapshot(SNAPSHOT_EVERY_EVENTS)) {
                aggregate.snapshotTo(snapshots);
            }
            if (aggregate.identifier() != null) {
                cache.put(source, aggregate);
            }
        });
        inUse.clear();
    }

    public void drop() {
        inUse.clear();
        cache.invalidateAll();
    }

    /** Each aggregate in memory, as a snapshot would hold it. */
    public Map<String, JsonNode> states() {
        Map<String, JsonNode> states = new TreeMap<>();
        cache.asMap()
                .forEach((source, aggregate) -> states.put(source, Snapshots.stateOf(aggregate.getAggregateRoot())));
        return states;
    }

    @SuppressWarnings("unchecked") // A source's collection fixes its aggregate's type.
    <T> JournaledAggregate<T> load(String source, AggregateModel<T> model, Supplier<T> blank) {
        JournaledAggregate<?> aggregate = inUse.get(source);
        if (aggregate == null) {
            aggregate = cache.getIfPresent(source);
            if (aggregate == null) {
                aggregate = replay(source, model, blank);
            }
            inUse.put(source, aggregate);
        }
        return (JournaledAggregate<T>) aggregate;
    }

    <T> JournaledAggregate<T> create(String source, AggregateModel<T> model, T root) {
        JournaledAggregate<T> aggregate = wrap(source, root, model);
        inUse.put(source, aggregate);
        return aggregate;
    }

    private <T> JournaledAggregate<T> replay(String source, AggregateModel<T> model, Supplier<T> blank) {
        Snapshots.Snapshot snapshot = snapshots.find(source, model.entityClass());
        T root = snapshot == null ? blank.get() : snapshot.restore(model.entityClass());
        JournaledAggregate<T> aggregate = wrap(source, root, model);
        history.forEach(
                source,
                snapshot == null ? 0 : snapshot.position(),
                event -> aggregate.replay(event.data(), event.stamp()));
        journal.forEachStaged(source, aggregate::replay);
        return aggregate;
    }

    private <T> JournaledAggregate<T> wrap(String source, T root, AggregateModel<T> model) {
        Runnable evict = () -> {
            inUse.remove(source);
            cache.invalidate(source);
        };
        return new JournaledAggregate<>(source, root, model, journal, () -> undo.add(evict));
    }
}
