package dev.bursar.core.console.form;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Part;
import dev.bursar.ledger.api.AssetId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws what has been typed as inputs, in groups. */
record FormView(FormInput entry, boolean filters) {
    Form form(
            Form.Purpose purpose,
            String action,
            String submit,
            List<Input> hidden,
            Predicate<Slot> folded,
            List<Part> outlook,
            @Nullable String cancel) {
        List<Form.Group> groups = new ArrayList<>(List.of(Form.Group.of(hidden)));
        Map<List<String>, List<Slot>> byPart = new LinkedHashMap<>();
        entry.slots.stream()
                .filter(folded.negate())
                .forEach(slot -> byPart.computeIfAbsent(partOf(slot), any -> new ArrayList<>())
                        .add(slot));
        byPart.forEach((part, slots) -> groups.add(group(part, slots, byPart.size() == 1)));
        return new Form(
                purpose,
                action,
                submit,
                groups,
                entry.slots.stream().filter(folded).map(this::input).toList(),
                entry.refusal,
                outlook,
                cancel);
    }

    /** The list or the record that it lies in, or else its own path. */
    private static List<String> partOf(Slot slot) {
        List<String> named =
                slot.path().stream().takeWhile(step -> !Slot.isRowNumber(step)).toList();
        return named.size() < slot.path().size() || named.size() == 1 ? named : named.subList(0, named.size() - 1);
    }

    private Form.Group group(List<String> part, List<Slot> slots, boolean alone) {
        List<String> first = slots.get(0).path();
        if (first.size() == part.size() || !Slot.isRowNumber(first.get(part.size()))) {
            List<List<Input>> rows =
                    slots.stream().map(slot -> List.of(input(slot))).toList();
            return new Form.Group(first.size() == part.size() || alone ? "" : entry.maker.labelOf(part), rows, null);
        }
        Map<String, List<Input>> rows = new LinkedHashMap<>();
        slots.forEach(slot -> rows.computeIfAbsent(slot.path().get(part.size()), any -> new ArrayList<>())
                .add(input(slot)));
        return new Form.Group(
                entry.maker.labelOf(part),
                List.copyOf(rows.values()),
                rows.size() < Slots.MOST_ROWS ? String.join(".", part) : null);
    }

    private Input input(Slot slot) {
        String text = entry.textOf(slot);
        String error = entry.errors.get(slot.name());
        if (slot.design().hidden && !entry.isBlank(slot) && error == null) {
            return Input.hidden(slot.name(), text);
        }
        Input.Control control = slot.notation().control();
        String hint = slot.design().hint.isEmpty() && slot.field().generated()
                ? "Letters, digits and dashes. Bursar makes one up if you leave it empty."
                : slot.design().hint;
        List<Choice> choices = List.of();
        String lookUp = null;
        Picker.Options options = entry.choices.of(slot).orElse(null);
        if (control == Input.Control.DURATION) {
            text = text.isEmpty() ? ' ' + Notation.Span.days.name() : text;
            choices = Stream.of(Notation.Span.values())
                    .map(span -> new Choice(span.name(), span.words))
                    .toList();
        } else if (options != null && options.complete() && !options.choices().isEmpty()) {
            control = slot.many() ? Input.Control.CHECKBOXES : Input.Control.SELECT;
            choices = slot.many() ? tickable(options.choices(), text) : selectable(slot, options.choices(), text);
        } else if (options != null) {
            control = Input.Control.SEARCH;
            choices = options.choices();
            lookUp = options.complete() ? null : entry.lookUpOf(slot);
        } else if (slot.many() && hint.isEmpty()) {
            hint = "Put commas between them.";
        } else if (entry.assetSlot != null
                && entry.assetSlot.scalar().type() == AssetId.class
                && slot.scalar().kind() == Shape.Kind.AMOUNT
                && slot.design().notation == null) {
            lookUp = entry.assetSlot.name();
        }
        return new Input(
                slot.name(),
                slot.label(),
                control,
                text,
                slot.required(),
                hint,
                error,
                choices,
                slot.notation().unit(),
                lookUp);
    }

    /** What is ticked stays so even if it is not among those offered, or sending the form would drop it unseen. */
    private static List<Choice> tickable(List<Choice> offered, String text) {
        Stream<Choice> others = Stream.of(text.split(",", -1))
                .map(String::strip)
                .distinct()
                .filter(value -> !value.isEmpty()
                        && offered.stream().noneMatch(choice -> choice.value().equals(value)))
                .limit(Slots.MOST_ROWS)
                .map(value -> new Choice(value, value));
        return Stream.concat(others, offered.stream()).toList();
    }

    private List<Choice> selectable(Slot slot, List<Choice> offered, String text) {
        boolean mayBeBlank = text.isEmpty() || (!slot.required() && slot.field().defaultText() == null);
        String blank = requireNonNullElse(slot.design().blank, slot.required() ? "Choose…" : filters ? "Any" : "None");
        return Choice.selectable(mayBeBlank ? blank : null, offered, text);
    }
}
