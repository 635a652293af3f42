package dev.bursar.core.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.axonframework.commandhandling.AnnotationCommandHandlerAdapter;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.messaging.Scope;
import org.axonframework.messaging.annotation.ClasspathParameterResolverFactory;
import org.axonframework.messaging.annotation.MultiParameterResolverFactory;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.Repository;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.axonframework.modelling.command.inspection.AggregateModel;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;

/** Where each product plugs in its indexes, handlers and aggregates. A part comes before whatever asks for it. */
public final class Assembly {
    private final CommandBus bus;
    private final Indexes indexes;
    private final Journal journal;
    private final Aggregates aggregates;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final List<LookAhead> lookAheads = new ArrayList<>();
    private final List<Obligations> obligations = new ArrayList<>();
    private final Map<Class<?>, Relations> relations = new HashMap<>();
    private final HandlerParameters parameters = new HandlerParameters();
    private final ParameterResolverFactory resolvers =
            new MultiParameterResolverFactory(parameters, ClasspathParameterResolverFactory.forClass(Assembly.class));

    public Assembly(CommandBus bus, Indexes indexes, History history, int aggregateCacheSize) {
        this.bus = bus;
        this.indexes = indexes;
        this.journal = add(new Journal(indexes.undo()));
        this.aggregates = new Aggregates(journal, history, indexes, aggregateCacheSize);
        parameters.provide(Caller.class, journal::caller);
        parameters.provide(Instant.class, journal::now);
        add(new Sources(indexes));
    }

    /** Lets handlers take the part as a parameter, and has it index and look ahead if it does those. */
    public <P> P add(P part) {
        parts.put(part.getClass(), part);
        parameters.provide(part.getClass(), () -> part);
        if (part instanceof Indexer indexer) {
            journal.add(indexer);
        }
        if (part instanceof Obligations more) {
            obligations.add(more);
        }
        if (part instanceof LookAhead lookAhead) {
            lookAheads.add(lookAhead);
        }
        return part;
    }

    public <P> P get(Class<P> type) {
        return type.cast(requireNonNull(parts.get(type), type.getName()));
    }

    /** Subscribes command handlers that decide on indexes alone. */
    public void addHandlers(Object handlers) {
        new AnnotationCommandHandlerAdapter<>(handlers, resolvers).subscribe(bus);
    }

    /** The same, for handlers that also say who is related to their targets. */
    public void addHandlers(Class<? extends Target> target, Relations handlers) {
        addHandlers(handlers);
        addRelations(target, handlers);
    }

    /** A target may have several sets of relations, such as its aggregate's and an index's. Any one is enough. */
    public void addRelations(Class<? extends Target> target, Relations ofTarget) {
        relations.merge(
                target,
                ofTarget,
                (first, second) -> (relation, party, command) ->
                        first.holds(relation, party, command) || second.holds(relation, party, command));
    }

    /** Subscribes the handlers of an aggregate that also says who is related to it. */
    public <T extends Relations> void addAggregate(Class<? extends Target> target, Class<T> type, Supplier<T> blank) {
        Aggregates.Kind<T> kind = addAggregate(type, blank);
        lookAheads.add((command, caller) -> {
            if (target.isInstance(command.id())) {
                aggregates.expect(command.id().source());
            }
        });
        addRelations(
                target,
                (relation, party, command) -> aggregates
                        .load(command.id().source(), kind)
                        .getAggregateRoot()
                        .holds(relation, party, command));
    }

    /** Subscribes an aggregate's handlers. Those of its members may take the root as a parameter. */
    public <T> Aggregates.Kind<T> addAggregate(Class<T> type, Supplier<T> blank) {
        parameters.provide(
                type, () -> Scope.<JournaledAggregate<T>>getCurrentScope().getAggregateRoot());
        AggregateModel<T> model = AnnotatedAggregateMetaModelFactory.inspectAggregate(type, resolvers);
        Aggregates.Kind<T> kind = new Aggregates.Kind<>(type, model, blank);
        Repository<T> repository = new JournaledRepository<>(aggregates, get(Sources.class), kind);
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateModel(model)
                .repository(repository)
                .commandTargetResolver(message -> new VersionedAggregateIdentifier(
                        ((Command) message.getPayload()).id().source(), null))
                .build()
                .subscribe(bus);
        return kind;
    }

    public Relations relationsOf(Target target) {
        return requireNonNull(relations.get(target.getClass()), target.source());
    }

    public void lookAhead(Command command, Caller caller) {
        lookAheads.forEach(lookAhead -> lookAhead.expect(command, caller));
    }

    /** What stands in the way of ending an atomic change here, if anything does. */
    public Optional<Obligations.Unsettled> unsettled() {
        for (Obligations each : obligations) {
            Optional<Obligations.Unsettled> first = each.firstUnsettled();
            if (first.isPresent()) {
                return first;
            }
        }
        return Optional.empty();
    }

    public Indexes indexes() {
        return indexes;
    }

    public Journal journal() {
        return journal;
    }

    public Aggregates aggregates() {
        return aggregates;
    }
}
