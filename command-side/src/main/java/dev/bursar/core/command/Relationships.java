package dev.bursar.core.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Target;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.stereotype.Component;

/** Asks whichever aggregates and beans know how parties are related to a kind of target. */
@Component
public final class Relationships implements LookAhead {
    private final Aggregates aggregates;
    private final Map<Class<?>, List<Relations<?>>> byTarget;
    private final Set<Class<?>> targetsWithAggregate;

    /** An aggregate comes as a blank instance, which only stands for its class. */
    Relationships(List<Relations<?>> all, Aggregates aggregates) {
        this.aggregates = aggregates;
        this.byTarget = all.stream().collect(Collectors.groupingBy(Relationships::targetOf));
        this.targetsWithAggregate = all.stream()
                .filter(Relationships::isAggregate)
                .map(Relationships::targetOf)
                .collect(Collectors.toUnmodifiableSet());
    }

    @SuppressWarnings("unchecked") // Each is kept under the class of its targets.
    public boolean holds(String relation, PartyId party, Target target, @Nullable Command command) {
        for (Relations<?> each : requireNonNull(byTarget.get(target.getClass()), target::source)) {
            Relations<Target> relations = (Relations<Target>)
                    (isAggregate(each)
                            ? aggregates.load(target.source(), each.getClass()).getAggregateRoot()
                            : each);
            if (command == null
                    ? relations.holds(relation, party, target)
                    : relations.holds(relation, party, target, command)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (targetsWithAggregate.contains(command.id().getClass())) {
            aggregates.expect(command.id().source());
        }
    }

    private static boolean isAggregate(Relations<?> relations) {
        return relations.getClass().isAnnotationPresent(Aggregate.class);
    }

    private static Class<?> targetOf(Relations<?> relations) {
        return requireNonNull(GenericTypeResolver.resolveTypeArgument(relations.getClass(), Relations.class));
    }
}
