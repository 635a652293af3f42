package dev.bursar.core.console.form;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A query's parameters as a form, in people's units. */
public final class Filters {
    private final Visit visit;
    private final FormDesign<Object> design;
    private final FormInput entry;
    private final Optional<Map<String, String>> parameters;

    /** The parameters that are fixed already get no input. */
    public Filters(Visit visit, String path, Set<String> fixed, Consumer<FormDesign<Object>> designer) {
        this.visit = visit;
        design = new FormPlan<>(Object.class, "Apply", designer).designFor(visit, path);
        Class<?> query = visit.site().queries().match("/v1" + path).route().type();
        design.labelledAs = query;
        List<Shape.Field> fields = Shape.of(query).fields().stream()
                .filter(field -> !field.name().equals("id") && !fixed.contains(field.name()))
                .toList();
        entry = new FormInput(design, fields, visit.parameters(), true);
        parameters = entry.isComplete() ? entry.body().map(Filters::asParameters) : Optional.empty();
    }

    /** As the query takes them. Empty if one is missing or cannot be read. */
    public Optional<Map<String, String>> parameters() {
        return parameters;
    }

    /** The answer, unless the query refuses what was typed. The form then says why. */
    public <A> Optional<A> answer(Function<Map<String, String>, A> ask) {
        try {
            return parameters.map(ask);
        } catch (Refusal refusal) {
            if (!areUsed()
                    || !Set.of(ErrorCategory.INVALID, ErrorCategory.MISSING).contains(refusal.category())) {
                throw refusal;
            }
            entry.refuse(refusal);
            return Optional.empty();
        }
    }

    public boolean areUsed() {
        return entry.slots.stream()
                .anyMatch(slot -> !entry.isBlank(slot) && !entry.textOf(slot).equals(slot.opening()));
    }

    /** It keeps the page's other parameters, such as its tab. */
    public Optional<Form> form() {
        Set<String> own = entry.slots.stream().map(Slot::name).collect(Collectors.toSet());
        List<Input> kept = visit.parameters().entrySet().stream()
                .filter(each -> !own.contains(each.getKey().replace(Input.UNIT, ""))
                        && !each.getKey().equals("cursor")
                        && !each.getKey().startsWith("_"))
                .map(each -> Input.hidden(each.getKey(), each.getValue()))
                .toList();
        Predicate<Slot> folded = slot -> !design.unfolded
                && !design.order.isEmpty()
                && !slot.required()
                && !design.order.contains(slot.field().name());
        return entry.slots.isEmpty()
                ? Optional.empty()
                : Optional.of(new FormView(entry, true)
                        .form(
                                Form.Purpose.FILTER,
                                Address.of(visit.path()),
                                design.title,
                                kept,
                                folded,
                                List.of(),
                                null));
    }

    private static Map<String, String> asParameters(ObjectNode body) {
        return body.propertyStream()
                .filter(each -> !each.getValue().isNull())
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> each.getValue().isArray()
                                ? each.getValue()
                                        .valueStream()
                                        .map(JsonNode::asString)
                                        .collect(joining(","))
                                : each.getValue().asString()));
    }
}
