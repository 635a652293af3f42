package dev.bursar.core.console.form;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.present.Currency;
import dev.bursar.core.present.Fields;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;

/** Works out the inputs for a command's or a query's fields, from their types, their names and the form's design. */
final class Slots {
    /** A list grows by a row at a time. For more there are imports. */
    static final int MOST_ROWS = 200;

    private static final Set<String> LONG_TEXTS = Set.of("description", "notes", "metadata");

    private final FormDesign<?> form;
    private final Visit visit;
    private final Map<String, String> typed;
    private final Optional<Currency> currency;

    Slots(FormDesign<?> form, Map<String, String> typed, Optional<Currency> currency) {
        this.form = form;
        this.visit = form.visit();
        this.typed = typed;
        this.currency = currency;
    }

    List<Slot> of(List<Shape.Field> fields) {
        return of(fields, List.of(), true, form.present).toList();
    }

    String labelOf(List<String> path) {
        String label = designOf(path).label;
        return label != null
                ? label
                : visit.site()
                        .words()
                        .labelOf(
                                form.labelledAs,
                                path.stream()
                                        .filter(step -> !Slot.isRowNumber(step))
                                        .reduce("", (first, last) -> last));
    }

    private Stream<Slot> of(List<Shape.Field> fields, List<String> above, boolean required, @Nullable Fields present) {
        Set<String> names = fields.stream().map(Shape.Field::name).collect(Collectors.toSet());
        return fields.stream()
                .sorted(Comparator.comparing(field -> rankOf(append(above, field.name()))))
                .flatMap(field -> {
                    List<String> path = append(above, field.name());
                    InputDesign design = designOf(path);
                    Object value = design.value != null
                            ? design.value
                            : present == null || field.generated() ? null : present.find(field.name());
                    boolean needed = design.required || (required && field.required() && !field.nullable());
                    boolean many = field.shape() instanceof Shape.ListOf;
                    Shape item = field.shape() instanceof Shape.ListOf list ? list.item() : field.shape();
                    if (design.omitted) {
                        return Stream.empty();
                    }
                    if (item instanceof Shape.Struct struct && !many) {
                        return of(struct.fields(), path, needed, fieldsOf(value));
                    }
                    boolean money = visit.queries().money().isMoney(field.name(), names);
                    if (item instanceof Shape.Scalar scalar
                            && !(many && design.choices == null && Target.class.isAssignableFrom(scalar.type()))) {
                        return Stream.of(new Slot(
                                path,
                                field,
                                scalar,
                                many,
                                design.required || (needed && !many),
                                notationOf(field, scalar, design, money),
                                design,
                                labelOf(path),
                                value));
                    }
                    List<?> values = value instanceof List<?> list ? list : List.of();
                    return IntStream.range(0, rowsOf(path, values.size()))
                            .boxed()
                            .flatMap(row -> {
                                List<String> at = append(path, row.toString());
                                Object ofRow = row < values.size() ? values.get(row) : null;
                                return item instanceof Shape.Scalar scalar
                                        ? Stream.of(new Slot(
                                                at,
                                                field,
                                                scalar,
                                                false,
                                                false,
                                                notationOf(field, scalar, design, money),
                                                design,
                                                visit.site().words().nounOf(scalar.type()),
                                                ofRow))
                                        : of(((Shape.Struct) item).fields(), at, false, fieldsOf(ofRow));
                            });
                });
    }

    private int rowsOf(List<String> list, int present) {
        String name = String.join(".", list);
        Pattern row = Pattern.compile(Pattern.quote(name) + "\\.(\\d{1,3})(\\..*)?");
        int sent = typed.keySet().stream()
                .map(row::matcher)
                .filter(Matcher::matches)
                .mapToInt(each -> Integer.parseInt(each.group(1)) + 1)
                .max()
                .orElse(0);
        return Math.min(MOST_ROWS, Math.max(1, Math.max(sent, present)) + (name.equals(typed.get(Form.GROW)) ? 1 : 0));
    }

    private Notation notationOf(Shape.Field field, Shape.Scalar scalar, InputDesign design, boolean money) {
        if (design.notation != null) {
            return design.notation;
        }
        return switch (scalar.kind()) {
            case AMOUNT ->
                !money ? Notation.decimal(0, "") : currency.map(Notation::money).orElse(withoutAsset());
            case BIG -> Notation.decimal(0, "");
            case BPS -> Notation.percent();
            case INTEGER ->
                field.name().endsWith("Seconds")
                        ? Notation.duration()
                        : field.name().endsWith("Bps") ? Notation.percent() : Notation.decimal(0, "");
            case TIME -> Notation.time(visit.zone());
            case BOOLEAN ->
                new Notation(
                        field.nullable() ? Input.Control.SELECT : Input.Control.CHECKBOX,
                        "",
                        text -> BooleanNode.valueOf(text.startsWith("true")),
                        Object::toString);
            case JSON -> new Notation(Input.Control.AREA, "", Slots::json, Object::toString);
            case TEXT ->
                LONG_TEXTS.contains(field.name())
                        ? Notation.lines()
                        : Notation.plain(scalar.type() == LocalDate.class ? Input.Control.DAY : Input.Control.TEXT);
            case ID, ACCOUNT, ENUM -> Notation.plain(Input.Control.TEXT);
        };
    }

    private static Notation withoutAsset() {
        return new Notation(
                Input.Control.DECIMAL,
                "",
                text -> {
                    throw new Refusal(CommonError.InvalidAmount, "Choose the asset that this is in.");
                },
                value -> "");
    }

    private static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JacksonException e) {
            throw new Refusal(CommonError.MalformedRequest, "This is not well-formed JSON.");
        }
    }

    private int rankOf(List<String> path) {
        int place = form.order.indexOf(keyOf(path));
        return place < 0 ? form.order.size() : place;
    }

    private InputDesign designOf(List<String> path) {
        return form.input(keyOf(path));
    }

    static String keyOf(List<String> path) {
        return path.stream().filter(step -> !Slot.isRowNumber(step)).collect(joining("."));
    }

    private static @Nullable Fields fieldsOf(@Nullable Object value) {
        if (value instanceof Patch patch) {
            return new Fields(new HashMap<>(patch.values()));
        }
        return value != null && Fields.isCompound(value) ? Fields.of(value) : null;
    }

    private static List<String> append(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
