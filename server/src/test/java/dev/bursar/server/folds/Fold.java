package dev.bursar.server.folds;

import static java.util.stream.Collectors.toSet;

import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import dev.bursar.core.api.Event;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Selective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;

/**
 * A class that tells events apart, by {@code instanceof} or by Axon's handlers, with all that it passes them on to.
 *
 * @param code its own methods, and those that they reach with an event
 * @param named the events and sealed families that this code tells apart
 */
record Fold(JavaClass type, Set<JavaCodeUnit> code, Set<Class<?>> named) {
    private static final int MOST_SELECTED = 3;

    /** A class that only serves other folds, as a part of a state does, is judged with them, unless it is annotated. */
    static List<Fold> among(Collection<JavaClass> classes) {
        List<Fold> all = classes.stream()
                .filter(type -> isAnnotated(type) || branching(type).findAny().isPresent())
                .map(Fold::of)
                .toList();
        Set<JavaCodeUnit> parts = all.stream()
                .flatMap(fold ->
                        fold.code.stream().filter(unit -> !unit.getOwner().equals(fold.type)))
                .collect(toSet());
        return all.stream()
                .filter(fold -> isAnnotated(fold.type) || !branching(fold.type).allMatch(parts::contains))
                .toList();
    }

    List<String> faults() {
        Set<Class<?>> handled =
                named.stream().filter(this::handlesAll).flatMap(Fold::leaves).collect(toSet());
        if (type.isAnnotatedWith(Selective.class)) {
            long selected = named.stream().filter(this::handlesAll).count();
            return selected >= 1 && selected <= MOST_SELECTED
                    ? List.of()
                    : List.of(type.getSimpleName() + " is not selective: it handles " + selected + " kinds of event");
        }
        Set<Class<?>> unhandled =
                named.stream().flatMap(Fold::families).flatMap(Fold::leaves).collect(toSet());
        unhandled.removeAll(handled);
        Set<Class<?>> left = new HashSet<>(unhandled);
        List<String> faults = new ArrayList<>();
        for (Class<?> ignored : ignored()) {
            Set<Class<?>> events = leaves(ignored).collect(toSet());
            if (!left.removeAll(events) || !unhandled.containsAll(events)) {
                faults.add(type.getSimpleName() + " has a stale entry in @Ignores: " + ignored.getSimpleName());
            }
        }
        left.forEach(event -> faults.add(type.getSimpleName() + " forgets " + event.getSimpleName()));
        return faults;
    }

    /** A test for a family only routes its events, if the fold goes on to tell them apart. */
    private boolean handlesAll(Class<?> kind) {
        return named.stream().noneMatch(other -> other != kind && kind.isAssignableFrom(other));
    }

    private List<Class<?>> ignored() {
        return type.tryGetAnnotationOfType(Ignores.class)
                .map(ignores -> List.<Class<?>>of(ignores.value()))
                .orElse(List.of());
    }

    private static Fold of(JavaClass type) {
        Set<JavaCodeUnit> code = new HashSet<>();
        type.getCodeUnits().forEach(unit -> follow(unit, code));
        return new Fold(type, code, code.stream().flatMap(Fold::namedBy).collect(toSet()));
    }

    private static void follow(JavaCodeUnit unit, Set<JavaCodeUnit> reached) {
        if (reached.add(unit)) {
            Stream.concat(unit.getCallsFromSelf().stream(), unit.getCodeUnitReferencesFromSelf().stream())
                    .flatMap(access -> access.getTarget().resolveMember().stream())
                    .filter(target -> isEvent(target.getOwner())
                            || target.getRawParameterTypes().stream().anyMatch(Fold::isEvent))
                    .forEach(target -> follow(target, reached));
        }
    }

    private static Stream<JavaCodeUnit> branching(JavaClass type) {
        return type.getCodeUnits().stream()
                .filter(unit -> namedBy(unit).findAny().isPresent());
    }

    private static Stream<Class<?>> namedBy(JavaCodeUnit unit) {
        return Stream.concat(
                        unit.getInstanceofChecks().stream().map(InstanceofCheck::getRawType),
                        unit.getRawParameterTypes().stream()
                                .limit(unit.isMetaAnnotatedWith(EventHandler.class) ? 1 : 0))
                .filter(Fold::isEvent)
                .<Class<?>>map(JavaClass::reflect)
                .filter(kind -> kind.isRecord() || kind.isSealed());
    }

    /** The kind itself, and every sealed family that it belongs to. */
    private static Stream<Class<?>> families(Class<?> kind) {
        return Stream.concat(
                Stream.of(kind),
                Arrays.stream(kind.getInterfaces()).filter(Class::isSealed).flatMap(Fold::families));
    }

    private static Stream<Class<?>> leaves(Class<?> kind) {
        return kind.isSealed() ? Arrays.stream(kind.getPermittedSubclasses()).flatMap(Fold::leaves) : Stream.of(kind);
    }

    private static boolean isEvent(JavaClass type) {
        return type.isAssignableTo(Event.class);
    }

    private static boolean isAnnotated(JavaClass type) {
        return type.isAnnotatedWith(Ignores.class) || type.isAnnotatedWith(Selective.class);
    }
}
