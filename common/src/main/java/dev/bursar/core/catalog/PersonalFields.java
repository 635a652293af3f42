package dev.bursar.core.catalog;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Personal;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds and replaces the values that records mark as {@link Personal}. */
@Component
public final class PersonalFields {
    private static final String IN_BODY = "body.";

    private static final ClassValue<List<Shape.Field>> MARKED = new ClassValue<>() {
        @Override
        protected List<Shape.Field> computeValue(Class<?> type) {
            return type.isRecord()
                    ? Shape.of(type).fields().stream()
                            .filter(field -> field.personal() != null)
                            .toList()
                    : List.of();
        }
    };

    /** What becomes of one value. The field is its path within the record. */
    public interface Change {
        @Nullable
        String of(String field, String value);
    }

    private final CommandCatalog commands;

    public PersonalFields(CommandCatalog commands) {
        this.commands = commands;
    }

    public static boolean areIn(Class<?> record) {
        return !MARKED.get(record).isEmpty();
    }

    /** Those that are not null, by field, in the record's order. */
    public Map<String, String> of(Object record) {
        Map<String, String> values = new LinkedHashMap<>();
        replace(record, (field, value) -> {
            values.put(field, value);
            return value;
        });
        return values;
    }

    /** A copy with each of the record's own values changed. */
    @SuppressWarnings("unchecked") // A shape creates its own class.
    public <T> T replace(T record, Change change) {
        if (!areIn(record.getClass())) {
            return record;
        }
        Shape.Struct shape = Shape.of(record.getClass());
        return (T) shape.create(shape.fields().stream()
                .map(field -> {
                    Object value = field.read(record);
                    if (field.personal() == null || value == null) {
                        return value;
                    }
                    return value instanceof JsonNode body
                            ? replaceIn(body, proposedIn(record), change)
                            : change.of(field.name(), (String) value);
                })
                .toArray());
    }

    /** How an event's values are marked, or those of the command that it proposes. */
    public Optional<Personal> markOf(Event event) {
        return MARKED.get(event.getClass()).stream()
                .findFirst()
                .flatMap(first -> first.read(event) instanceof JsonNode
                        ? Optional.ofNullable(proposedIn(event))
                                .flatMap(command -> MARKED.get(command.route().type()).stream()
                                        .findFirst())
                        : Optional.of(first))
                .map(Shape.Field::personal);
    }

    public boolean areNobodysYetIn(Event event) {
        return markOf(event)
                .filter(mark -> mark.of().equals(Personal.NOBODY_YET))
                .isPresent();
    }

    public boolean areAlwaysSealedIn(Event event) {
        return markOf(event).filter(Personal::alwaysSealed).isPresent();
    }

    /** Whom an event's values are about. A proposal that names nobody yet counts as its proposer's. */
    public PartyId subjectOf(Event event, Stamp stamp) {
        Shape.Field first = MARKED.get(event.getClass()).get(0);
        String named = first.read(event) instanceof JsonNode body
                ? subjectIn(body, proposedIn(event))
                : subjectNamed(
                        first,
                        name -> ((Id) requireNonNull(
                                        Shape.of(event.getClass()).field(name).read(event)))
                                .value());
        return named == null ? stamp.caller().party() : new PartyId(named);
    }

    private Routes.@Nullable Match<CommandRoute> proposedIn(Object record) {
        return commands.find((String)
                requireNonNull(Shape.of(record.getClass()).field("path").read(record)));
    }

    private static JsonNode replaceIn(JsonNode body, Routes.@Nullable Match<CommandRoute> command, Change change) {
        if (command == null || !(body.deepCopy() instanceof ObjectNode copy)) {
            return body;
        }
        for (Shape.Field field : command.route().shape().fields()) {
            JsonNode value = copy.path(field.name());
            if (field.personal() != null && value.isString()) {
                copy.put(field.name(), change.of(IN_BODY + field.name(), value.stringValue()));
            }
        }
        return copy;
    }

    private static @Nullable String subjectIn(JsonNode body, Routes.@Nullable Match<CommandRoute> command) {
        if (command == null || !areIn(command.route().type())) {
            return null;
        }
        return subjectNamed(
                MARKED.get(command.route().type()).get(0),
                name -> name.equals("id") && command.id() != null
                        ? command.id()
                        : body.path(name).stringValue(null));
    }

    private static @Nullable String subjectNamed(Shape.Field field, Function<String, @Nullable String> components) {
        String component = requireNonNull(field.personal()).of();
        return component.isEmpty() ? null : components.apply(component);
    }
}
