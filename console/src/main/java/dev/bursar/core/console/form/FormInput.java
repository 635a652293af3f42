package dev.bursar.core.console.form;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.present.Currency;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What someone has typed into a form, and what is wrong with it. */
final class FormInput {
    private static final Set<String> ABOUT_THE_AMOUNT = Set.of("InsufficientFunds", "InvalidAmount", "Overflow");

    final List<Slot> slots;
    final Slots maker;
    final InputChoices choices;
    final Map<String, String> errors = new HashMap<>();

    @Nullable
    String refusal;

    /** The input that names the asset of the amounts, if one does. */
    final @Nullable Slot assetSlot;

    private final FormDesign<?> form;
    private final List<Shape.Field> fields;
    private final Map<String, String> typed;
    private final boolean opening;
    private final Optional<Currency> currency;

    /** A form that is opening holds the design's values, where the link gives no others. */
    FormInput(FormDesign<?> form, List<Shape.Field> fields, Map<String, String> typed, boolean opening) {
        this.form = form;
        this.fields = fields;
        this.typed = typed;
        this.opening = opening;
        Visit visit = form.visit();
        choices = new InputChoices(visit);
        Optional<Currency> fixed =
                Optional.ofNullable(form.currency).or(() -> visit.queries().currencyAt(form.path()));
        Slot naming = fixed.isPresent()
                ? null
                : new Slots(form, typed, fixed)
                        .of(fields).stream()
                                .filter(slot -> slot.path().size() == 1
                                        && visit.queries().money().namesCurrency(slot.field()))
                                .findFirst()
                                .orElse(null);
        String id =
                naming == null ? "" : textOf(naming, typed, opening, choices).strip();
        assetSlot = naming;
        currency = naming != null && Id.isWellFormed(id)
                ? visit.queries()
                        .currencyAt(((Target) Shape.of(naming.scalar().type()).create(id)).source())
                : fixed;
        maker = new Slots(form, typed, currency);
        slots = maker.of(fields);
    }

    String textOf(Slot slot) {
        return textOf(slot, typed, opening, choices);
    }

    private static String textOf(Slot slot, Map<String, String> typed, boolean opening, InputChoices choices) {
        String text = typed.get(slot.name());
        if (text == null) {
            String present = opening ? slot.opening() : "";
            return present.isEmpty() && opening && slot.required() ? choices.onlyOneOf(slot) : present;
        }
        return slot.notation().control() == Input.Control.DURATION
                ? text.strip() + ' ' + typed.getOrDefault(slot.name() + Input.UNIT, Notation.Span.days.name())
                : text;
    }

    boolean isBlank(Slot slot) {
        String text = textOf(slot);
        return text.isBlank() || (slot.notation().control() == Input.Control.DURATION && text.startsWith(" "));
    }

    /** Where a script finds more choices for an input. A filter's own picker cannot be reached. */
    @Nullable
    String lookUpOf(Slot slot) {
        if (slot.design().picker == null) {
            return Address.of(Picker.PATH + slot.scalar().type().getSimpleName());
        }
        return Command.class.isAssignableFrom(form.labelledAs)
                ? Address.of(Picker.PATH + Slots.keyOf(slot.path()) + form.path())
                : null;
    }

    boolean isComplete() {
        return slots.stream().noneMatch(this::isMissing);
    }

    /** Whether a refusal only misses an input that is still empty, as in a row that has been begun. */
    boolean isStillToFillIn(Refusal wrong) {
        return wrong.code().name().equals(CommonError.MalformedRequest.name())
                && blamedFor(wrong).filter(this::isBlank).isPresent();
    }

    /** The parties that were typed by an id which was not on offer, and whose names the visitor may not read. */
    List<PartyId> strangers() {
        return slots.stream()
                .filter(slot -> slot.scalar().type() == PartyId.class
                        && !slot.design().hidden
                        && !textOf(slot).equals(slot.opening()))
                .flatMap(slot -> Stream.of(choices.meantBy(slot, textOf(slot)).strip())
                        .filter(id -> Id.isWellFormed(id) && !choices.offers(slot, id)))
                .distinct()
                .map(PartyId::new)
                .filter(party -> form.visit()
                        .query(party.source(), Object.class)
                        .ifReadable()
                        .isEmpty())
                .toList();
    }

    private boolean isMissing(Slot slot) {
        return slot.required() && isBlank(slot) && slot.notation().control() != Input.Control.CHECKBOX;
    }

    /** What has been filled in and can be read, of the fields that have no parts. */
    ObjectNode readable() {
        ObjectNode body = read();
        return body.retain(slots.stream()
                .filter(slot -> slot.path().size() == 1 && !isBlank(slot))
                .map(slot -> slot.field().name())
                .toList());
    }

    private ObjectNode read() {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        for (Slot slot : slots) {
            try {
                require(!isMissing(slot), CommonError.MalformedRequest, "Fill this in.");
                if (!isBlank(slot)) {
                    put(body, slot.path(), valueOf(slot));
                } else if (slot.required()) {
                    put(body, slot.path(), BooleanNode.FALSE);
                }
            } catch (Refusal wrong) {
                errors.put(slot.name(), wrong.detail());
            }
        }
        finish(fields, body);
        return body;
    }

    /** Empty if an input cannot be read; the form then says why. */
    Optional<ObjectNode> body() {
        ObjectNode body = read();
        if (!errors.isEmpty()) {
            return Optional.empty();
        }
        try {
            form.completion.accept(body);
            return Optional.of(body);
        } catch (Refusal wrong) {
            refuse(wrong);
            return Optional.empty();
        }
    }

    /** A time that is shown to the minute or the day, and left as it was, keeps its seconds. */
    private JsonNode valueOf(Slot slot) {
        String text = textOf(slot);
        return slot.present() instanceof Instant time
                        && slot.notation().control() == Input.Control.TIME
                        && text.equals(slot.opening())
                ? JsonNodeFactory.instance.stringNode(time.toString())
                : slot.read(choices.meantBy(slot, text));
    }

    /** Shows the refusal beside the input that it is about, or else above them all. */
    void refuse(Refusal wrong) {
        Optional<Slot> blamed = blamedFor(wrong);
        String words = wordsFor(wrong);
        blamed.ifPresentOrElse(slot -> errors.put(slot.name(), words), () -> refusal = words);
    }

    String wordsFor(Refusal wrong) {
        Function<Refusal, String> own = form.refusals.get(wrong.code().name());
        return own != null
                ? own.apply(wrong)
                : new RefusalWords(form.visit(), form.labelledAs, currency)
                        .of(wrong, blamedFor(wrong).map(Slot::label).orElse(null));
    }

    private Optional<Slot> blamedFor(Refusal wrong) {
        String field = wrong.field();
        List<Slot> shown = slots.stream().filter(slot -> !slot.design().hidden).toList();
        return shown.stream()
                .filter(slot -> field != null
                        ? slot.isField(field)
                        : wrong.category() == ErrorCategory.MISSING
                                && wrong.values().stream()
                                        .anyMatch(value -> value instanceof Id id
                                                && id.getClass()
                                                        == slot.scalar().type()
                                                && id.value()
                                                        .equals(textOf(slot).strip())))
                .findFirst()
                .or(() -> shown.stream()
                        .filter(slot -> slot.scalar().kind() == Shape.Kind.AMOUNT
                                && ABOUT_THE_AMOUNT.contains(wrong.code().name()))
                        .findFirst());
    }

    private static void put(ObjectNode body, List<String> path, JsonNode value) {
        if (path.size() == 1) {
            body.set(path.get(0), value);
        } else {
            put(body.withObjectProperty(path.get(0)), path.subList(1, path.size()), value);
        }
    }

    /** Numbered rows become a list, and what must be sent even when it is empty is. */
    private static void finish(List<Shape.Field> fields, ObjectNode body) {
        for (Shape.Field field : fields) {
            JsonNode value = body.get(field.name());
            if (field.shape() instanceof Shape.ListOf && value instanceof ObjectNode rows) {
                body.putArray(field.name()).addAll(rows.values());
            } else if (field.shape() instanceof Shape.Struct struct && value instanceof ObjectNode part) {
                finish(struct.fields(), part);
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
}
