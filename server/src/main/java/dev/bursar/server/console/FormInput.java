package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shape;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What someone has typed into the form of a command or a query, and what is wrong with it. */
final class FormInput {

    private static final Set<String> ABOUT_THE_AMOUNT = Set.of("InsufficientFunds", "InvalidAmount", "Overflow");

    private final List<Shape.Field> fields;
    private final List<Slot> slots;
    private final Map<String, String> typed;
    private final CallerQueries queries;
    private final Optional<Currency> ofTarget;
    private final Map<String, String> errors = new HashMap<>();
    private @Nullable String refusal;

    FormInput(List<Shape.Field> fields, String path, Visit visit) {
        this.fields = fields;
        this.slots = Slot.of(fields, visit);
        this.typed = visit.parameters();
        this.queries = visit.queries();
        this.ofTarget = queries.currencyAt(path);
    }

    boolean isEmpty() {
        return slots.isEmpty();
    }

    boolean isComplete() {
        return slots.stream().noneMatch(slot -> slot.required() && valueOf(slot).isBlank());
    }

    /** Empty if an input cannot be read; the form then says why. */
    Optional<ObjectNode> body() {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        for (Slot slot : slots) {
            try {
                if (!valueOf(slot).isBlank()) {
                    put(body, slot.path(), slot.read(valueOf(slot), slot.money() ? currency() : Optional.empty()));
                }
            } catch (Refusal wrong) {
                errors.put(slot.name(), wrong.detail());
            }
        }
        fields.forEach(field -> finish(field, body));
        return errors.isEmpty() ? Optional.of(body) : Optional.empty();
    }

    /** The same, as a query's parameters. */
    Optional<Map<String, String>> parameters() {
        return body().map(body -> body.propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> each.getValue().isArray()
                                ? each.getValue()
                                        .valueStream()
                                        .map(JsonNode::asString)
                                        .collect(joining(","))
                                : each.getValue().asString())));
    }

    /** Shows the problem beside the input that it names, or else above them all. */
    void refuse(Problem problem) {
        String detail = problem.detail()
                + (slots.stream().anyMatch(Slot::money)
                                && problem.detail().matches("(?s).* \\d+\\b.*")
                                && problem.status() != 400
                                && !unit().isEmpty()
                        ? " (Amounts here are in minor units.)"
                        : "");
        Optional<Slot> blamed = slots.stream()
                .filter(slot -> isNamedBy(slot, problem))
                .findFirst()
                .or(() -> slots.stream()
                        .filter(slot -> slot.money() && ABOUT_THE_AMOUNT.contains(problem.code()))
                        .findFirst());
        blamed.ifPresentOrElse(slot -> errors.put(slot.name(), detail), () -> refusal = detail);
    }

    Form form(String action, String submit, @Nullable String once) {
        return new Form(
                action,
                slots.stream()
                        .map(slot -> slot.input(
                                valueOf(slot),
                                slot.money() ? (unit().isEmpty() ? "In minor units" : unit()) : "",
                                errors.get(slot.name())))
                        .toList(),
                submit,
                once,
                refusal);
    }

    private String valueOf(Slot slot) {
        return typed.getOrDefault(slot.name(), "");
    }

    /** A contract that has an asset takes no other, so only elsewhere does the form say which it is. */
    private Optional<Slot> currencySlot() {
        return slots.stream()
                .filter(slot -> ofTarget.isEmpty()
                        && slot.path().size() == 1
                        && queries.money().namesCurrency(slot.field()))
                .findFirst();
    }

    private String unit() {
        return currencySlot()
                .map(slot -> "In major units of the " + slot.name().replace("Asset", " asset") + ", such as 12.50")
                .or(() -> ofTarget.map(currency -> "In " + currency.asset().value()))
                .orElse("");
    }

    private Optional<Currency> currency() {
        if (currencySlot().isEmpty()) {
            return ofTarget;
        }
        Slot naming = currencySlot().get();
        String id = valueOf(naming).strip();
        Optional<Currency> named = Id.isWellFormed(id)
                ? queries.currencyAt(((Target) Shape.of(naming.scalar().type()).create(id)).source())
                : Optional.empty();
        if (named.isEmpty()) {
            errors.put(naming.name(), "The amounts need this, and there is none with this id.");
        }
        return named;
    }

    /** As the field at fault, or by an id typed into it that stands for nothing. */
    private boolean isNamedBy(Slot slot, Problem problem) {
        String field = problem.field();
        return field != null
                ? ('.' + slot.name()).endsWith('.' + field.replaceAll("\\[(\\d+)]", ".$1"))
                : !valueOf(slot).isBlank()
                        && problem.detail().contains('/' + valueOf(slot).strip() + ". ");
    }

    private static void put(ObjectNode body, List<String> path, JsonNode value) {
        if (path.size() == 1) {
            body.set(path.get(0), value);
        } else {
            put(body.withObjectProperty(path.get(0)), path.subList(1, path.size()), value);
        }
    }

    /** Numbered rows become a list, and what must be sent even when it is empty is. */
    private static void finish(Shape.Field field, ObjectNode body) {
        JsonNode value = body.get(field.name());
        if (field.shape() instanceof Shape.ListOf && value != null && value.isObject()) {
            body.putArray(field.name()).addAll(value.values());
        } else if (value == null && field.required()) {
            if (field.nullable()) {
                body.putNull(field.name());
            } else if (field.shape() instanceof Shape.ListOf) {
                body.putArray(field.name());
            } else if (field.shape() instanceof Shape.Struct) {
                body.putObject(field.name());
            }
        }
    }
}
