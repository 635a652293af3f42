package dev.bursar.core.command;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.LoggedEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.modelling.command.inspection.AggregateModel;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The aggregates in memory, of every type, by source. */
@Component
public final class Aggregates {
    private static final int SNAPSHOT_EVERY_EVENTS = 64;

    /** One type of aggregate: its class, and what Axon found of its handlers and members. */
    public record Kind<T>(Class<T> type, AggregateModel<T> model) {
        T blank() {
            return BeanUtils.instantiateClass(type);
        }
    }

    /**
     * A workspace's aggregates.
     *
     * @param inUse held for the whole group, so that the cache's size limit cannot make two copies of one aggregate
     */
    private record Loaded(Cache<String, JournaledAggregate<?>> cache, Map<String, JournaledAggregate<?>> inUse) {
        static Loaded none() {
            return new Loaded(
                    Caffeine.newBuilder()
                            .maximumSize(Workspace.current().aggregateCacheSize())
                            .executor(Runnable::run)
                            .build(),
                    new HashMap<>());
        }
    }

    private final Journal journal;
    private final History history;
    private final Snapshots snapshots;
    private final ObjectProvider<ParameterResolverFactory> parameters;
    private final Map<Class<?>, Kind<?>> kinds = new ConcurrentHashMap<>();

    Aggregates(Journal journal, History history, Indexes indexes, ObjectProvider<ParameterResolverFactory> parameters) {
        this.journal = journal;
        this.history = history;
        this.snapshots = new Snapshots(indexes);
        this.parameters = parameters;
    }

    /** Snapshots when nothing more can be undone, so that a snapshot holds only events that commit with it. */
    public void endGroup() {
        inUse().forEach((source, aggregate) -> {
            if (aggregate.hasEventsSinceSnapshot(SNAPSHOT_EVERY_EVENTS)) {
                aggregate.snapshotTo(snapshots);
            }
            if (aggregate.identifier() != null) {
                cache().put(source, aggregate);
            }
        });
        inUse().clear();
    }

    void expect(String source) {
        if (cache().getIfPresent(source) == null) {
            snapshots.expect(source);
        }
    }

    /** An existing aggregate, for a rule outside it to read. */
    public <T> T rootOf(Target target, Class<T> type) {
        return load(target.source(), type).getAggregateRoot();
    }

    public boolean isCached(String source) {
        return cache().asMap().containsKey(source);
    }

    /** Applies an event that another node has stored. */
    public void catchUp(LoggedEvent event) {
        JournaledAggregate<?> aggregate = cache().getIfPresent(event.stamp().source());
        if (aggregate != null) {
            aggregate.replay(event.data(), event.stamp());
        }
    }

    public void drop() {
        inUse().clear();
        cache().invalidateAll();
    }

    /** The cached aggregates that differ from their snapshot plus its tail, or from a full replay. There must be none. */
    public List<String> differingFromReplay() {
        return cache().asMap().entrySet().stream()
                .filter(cached -> !isTrue(cached.getKey(), cached.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private <T> boolean isTrue(String source, JournaledAggregate<T> cached) {
        Kind<T> kind = cached.kind();
        JsonNode state = Snapshots.stateOf(cached.getAggregateRoot());
        Snapshots.Snapshot asOfNow = new Snapshots.Snapshot(journal.position(), "", state);
        return Stream.of(null, snapshots.find(source, kind.type()), asOfNow)
                .allMatch(from -> state.equals(
                        Snapshots.stateOf(replay(source, kind, from).getAggregateRoot())));
    }

    @SuppressWarnings("unchecked") // A source's collection fixes its aggregate's type.
    <T> JournaledAggregate<T> load(String source, Class<T> type) {
        JournaledAggregate<?> aggregate = inUse().get(source);
        if (aggregate == null) {
            aggregate = cache().getIfPresent(source);
            if (aggregate == null) {
                aggregate = replay(source, kindOf(type), snapshots.find(source, type));
            }
            inUse().put(source, aggregate);
        }
        return (JournaledAggregate<T>) aggregate;
    }

    <T> JournaledAggregate<T> create(String source, Class<T> type) {
        Kind<T> kind = kindOf(type);
        JournaledAggregate<T> aggregate = wrap(source, kind.blank(), kind);
        inUse().put(source, aggregate);
        return aggregate;
    }

    private <T> JournaledAggregate<T> replay(String source, Kind<T> kind, Snapshots.@Nullable Snapshot snapshot) {
        JournaledAggregate<T> aggregate =
                wrap(source, snapshot == null ? kind.blank() : snapshot.restore(kind.type()), kind);
        long after = snapshot == null ? 0 : snapshot.position();
        history.forEach(source, after, event -> aggregate.replay(event.data(), event.stamp()));
        StagedEvents.current().forEachOf(source, after, aggregate::replay);
        return aggregate;
    }

    private <T> JournaledAggregate<T> wrap(String source, T root, Kind<T> kind) {
        Runnable evict = () -> {
            inUse().remove(source);
            cache().invalidate(source);
        };
        return new JournaledAggregate<>(
                source, root, kind, journal, () -> Workspace.current().undo().add(evict));
    }

    @SuppressWarnings("unchecked") // Each is kept under its own class.
    private <T> Kind<T> kindOf(Class<T> type) {
        return (Kind<T>) kinds.computeIfAbsent(
                type,
                any -> new Kind<>(
                        type, AnnotatedAggregateMetaModelFactory.inspectAggregate(type, parameters.getObject())));
    }

    private Cache<String, JournaledAggregate<?>> cache() {
        return Workspace.current().partOf(this, Loaded::none).cache();
    }

    private Map<String, JournaledAggregate<?>> inUse() {
        return Workspace.current().partOf(this, Loaded::none).inUse();
    }
}
