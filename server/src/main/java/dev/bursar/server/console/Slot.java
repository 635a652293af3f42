package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Shape;
import dev.bursar.server.http.StrictJson;
import dev.bursar.server.present.Currency;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * One input of a form, and where its value goes in the body.
 *
 * @param path field names and, within a list, row numbers
 */
record Slot(
        List<String> path,
        Shape.Field field,
        Shape.Scalar scalar,
        boolean many,
        boolean required,
        boolean money,
        boolean longText) {
    private static final int ROWS_OF_A_LIST = 4;

    /** A lone comma could be a decimal mark, so groups count only where nothing else can be meant. */
    private static final Pattern DECIMAL =
            Pattern.compile("-?(\\d{1,60}(\\.\\d{1,60})?|\\d{1,3}(,\\d{3}){1,20}\\.\\d{1,60}|\\d{1,3}(,\\d{3}){2,20})");

    static List<Slot> of(List<Shape.Field> fields, Visit visit) {
        return of(fields, List.of(), true, visit).toList();
    }

    private static Stream<Slot> of(List<Shape.Field> fields, List<String> above, boolean required, Visit visit) {
        Set<String> names = fields.stream().map(Shape.Field::name).collect(Collectors.toSet());
        return fields.stream().flatMap(field -> {
            List<String> path = append(above, field.name());
            boolean needed = required && field.required() && !field.nullable();
            Shape item = field.shape() instanceof Shape.ListOf list ? list.item() : field.shape();
            boolean many = field.shape() instanceof Shape.ListOf;
            if (item instanceof Shape.Struct struct) {
                return many
                        ? IntStream.range(0, ROWS_OF_A_LIST)
                                .boxed()
                                .flatMap(row ->
                                        of(struct.fields(), append(path, row.toString()), needed && row == 0, visit))
                        : of(struct.fields(), path, needed, visit);
            }
            Shape.Scalar scalar = (Shape.Scalar) item;
            return Stream.of(new Slot(
                    path,
                    field,
                    scalar,
                    many,
                    needed && !many,
                    scalar.kind() == Shape.Kind.AMOUNT
                            && visit.queries().money().isMoney(field.name(), names),
                    visit.hints().isLongText(field.name())));
        });
    }

    private static boolean isRowNumber(String step) {
        return Character.isDigit(step.charAt(0));
    }

    String name() {
        return String.join(".", path);
    }

    /** What was typed, as the body has it. An amount is in major units if its currency is given. */
    JsonNode read(String typed, Optional<Currency> currency) {
        String text = scalar.kind() == Shape.Kind.TEXT ? typed : typed.strip();
        if (many) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(Arrays.stream(text.split(",", -1))
                            .map(String::strip)
                            .filter(item -> !item.isEmpty())
                            .map(item -> Binder.asJson(scalar, item))
                            .toList());
        }
        if (currency.isPresent()) {
            require(
                    DECIMAL.matcher(text).matches(),
                    InvalidAmount,
                    "Write the amount like 1234.50, with a point before any decimals.");
            return JsonNodeFactory.instance.stringNode(
                    currency.get().minor(new BigDecimal(text.replace(",", ""))).toString());
        }
        return switch (scalar.kind()) {
            case TIME ->
                Binder.asJson(
                        scalar,
                        text.matches(".*T\\d\\d:\\d\\d")
                                ? text + ":00Z"
                                : text.matches(".*T[\\d:]{8}") ? text + 'Z' : text);
            case JSON -> StrictJson.parse(text.getBytes(UTF_8), 0, text.getBytes(UTF_8).length);
            default -> Binder.asJson(scalar, text);
        };
    }

    Form.Input input(String value, String unit, @Nullable String error) {
        String label = path.stream()
                .filter(step -> !step.equals("settings"))
                .map(step -> isRowNumber(step) ? Integer.toString(Integer.parseInt(step) + 1) : Words.ofField(step))
                .collect(joining(" · "));
        String fallback = requireNonNullElse(field.defaultText(), "");
        String hint = Stream.of(
                        unit.isEmpty() ? hint() : unit,
                        fallback.isEmpty() || !choices().isEmpty() ? "" : fallback + " if left empty",
                        field.generated() ? "Made up if left empty" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(". "));
        String chosen = value.isEmpty() ? fallback : value;
        return new Form.Input(
                name(),
                label,
                type(),
                value,
                required,
                hint,
                error,
                choices().stream()
                        .map(choice -> new Form.Choice(
                                choice,
                                choice.equals("true") ? "Yes" : choice.equals("false") ? "No" : Words.of(choice),
                                choice.equals(chosen)))
                        .toList());
    }

    private String type() {
        if (scalar.kind() == Shape.Kind.TIME) {
            return "datetime-local";
        }
        return scalar.kind() == Shape.Kind.JSON || longText ? "area" : "text";
    }

    private List<String> choices() {
        List<String> all =
                scalar.kind() == Shape.Kind.BOOLEAN ? List.of("true", "false") : many ? List.of() : constants();
        return all.isEmpty() || field.defaultText() != null
                ? all
                : Stream.concat(Stream.of(""), all.stream()).toList();
    }

    private List<String> constants() {
        return scalar.kind() == Shape.Kind.ENUM
                ? Arrays.stream(scalar.type().getEnumConstants())
                        .map(Object::toString)
                        .toList()
                : List.of();
    }

    private String hint() {
        if (many) {
            return "Separated by commas" + (constants().isEmpty() ? "" : ": " + String.join(", ", constants()));
        }
        return switch (scalar.kind()) {
            case BPS -> "In basis points: 100 is 1%";
            case TIME -> "UTC";
            case JSON -> "JSON, with amounts in minor units";
            case ACCOUNT -> "A kind and an id, such as party:ada";
            default -> field.name().endsWith("Seconds") ? "In seconds: a day is 86400" : "";
        };
    }

    private static List<String> append(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
