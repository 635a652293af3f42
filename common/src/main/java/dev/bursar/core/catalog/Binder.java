package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns JSON and query strings into records, strictly, naming the field of every fault. */
public final class Binder {
    /** Joins the values of a parameter that was given more than once. No value may hold it. */
    public static final char REPEATED = '\0';

    private static final int LONGEST_QUOTE = 80;
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,100}");

    private Binder() {}

    public static <T> T bind(Class<T> record, JsonNode json) {
        Shape.Struct shape = Shape.of(record);
        return record.cast(build(shape, values(shape.fields(), json, "")));
    }

    public static <T> T bind(Class<T> record, Map<String, String> parameters) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        parameters.forEach(json::put);
        for (Shape.Field field : Shape.of(record).fields()) {
            String text = parameters.get(field.name());
            if (text != null) {
                require(
                        field.shape() instanceof Shape.ListOf || text.indexOf(REPEATED) < 0,
                        MalformedRequest,
                        "The parameter '%s' is given twice.",
                        field(field.name()));
                json.set(field.name(), asJson(field.shape(), text.replace(REPEATED, ',')));
            }
        }
        return bind(record, json);
    }

    /** Someone's text, cut short and made safe to show in a problem. */
    public static Object quote(String text) {
        // Most rules hold, so the work waits until a refusal is worded.
        return new Object() {
            @Override
            public String toString() {
                return '\'' + printable(text, LONGEST_QUOTE) + '\'';
            }
        };
    }

    public static String printable(String text, int longest) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .limit(longest)
                .map(c -> Character.isISOControl(c) || Scalars.isLoneSurrogate(c) ? '?' : c)
                .forEach(shown::appendCodePoint);
        return shown.append(text.codePointCount(0, text.length()) > longest ? "..." : "")
                .toString();
    }

    /** The values that are present and not null, by field name. */
    static Map<String, Object> values(List<Shape.Field> fields, JsonNode json, String path) {
        require(
                json.isObject(),
                MalformedRequest,
                "%s must be a JSON object.",
                path.isEmpty() ? "The body" : field(path));
        String prefix = path.isEmpty() ? "" : path + '.';
        for (String name : json.propertyNames()) {
            if (!hasField(fields, name)) {
                throw unknown(
                        prefix + name, fields.stream().map(Shape.Field::name).toList());
            }
        }
        // Every field is looked for before any is read, so that a missing one is reported ahead of a bad value.
        for (Shape.Field field : fields) {
            boolean present = field.nullable() ? json.has(field.name()) : json.hasNonNull(field.name());
            if (!present && field.required()) {
                throw new Refusal(MalformedRequest, "%s is missing.", field(prefix + field.name()));
            }
        }
        Map<String, Object> values = new TreeMap<>();
        for (Shape.Field field : fields) {
            if (json.hasNonNull(field.name())) {
                values.put(field.name(), read(field.shape(), field, json.get(field.name()), prefix + field.name()));
            }
        }
        return values;
    }

    private static boolean hasField(List<Shape.Field> fields, String name) {
        for (Shape.Field field : fields) {
            if (field.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    public static Refusal unknown(String name, List<String> known) {
        return new Refusal(
                MalformedRequest, "%s is unknown here. The known names are %s.", quote(name), known, field(name));
    }

    static Object build(Shape.Struct shape, Map<String, Object> values) {
        @Nullable Object[] components = new Object[shape.fields().size()];
        for (int i = 0; i < components.length; i++) {
            components[i] = valueOrDefault(shape.fields().get(i), values);
        }
        return shape.create(components);
    }

    static Object fromText(Shape.Field field, String text) {
        return read(field.shape(), field, asJson(field.shape(), text), field.name());
    }

    private static @Nullable Object valueOrDefault(Shape.Field field, Map<String, Object> values) {
        Object value = values.get(field.name());
        String fallback = field.defaultText();
        return value == null && fallback != null ? fromText(field, fallback) : value;
    }

    private static Object read(Shape shape, Shape.Field field, JsonNode json, String path) {
        if (shape instanceof Shape.Struct struct) {
            return build(struct, values(struct.fields(), json, path));
        }
        if (shape instanceof Shape.ListOf list) {
            require(json.isArray(), MalformedRequest, "%s must be a JSON array.", field(path));
            return IntStream.range(0, json.size())
                    .mapToObj(i -> read(list.item(), field, json.get(i), path + '[' + i + ']'))
                    .toList();
        }
        return Scalars.read((Shape.Scalar) shape, field, json, path);
    }

    /** What a query string's text would be in JSON. Text that does not fit stays text, and is refused as such. */
    public static JsonNode asJson(Shape shape, String text) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (shape instanceof Shape.ListOf list) {
            Stream<String> items = text.isEmpty() ? Stream.of() : Arrays.stream(text.split(",", -1));
            return nodes.arrayNode()
                    .addAll(items.map(item -> asJson(list.item(), item)).toList());
        }
        return switch (((Shape.Scalar) shape).kind()) {
            case INTEGER, BPS ->
                INTEGER.matcher(text).matches() ? nodes.numberNode(new BigInteger(text)) : nodes.stringNode(text);
            case BOOLEAN ->
                text.equals("true") || text.equals("false")
                        ? nodes.booleanNode(text.equals("true"))
                        : nodes.stringNode(text);
            // The plus of an offset arrives as a space unless the caller thought to escape it.
            case TIME -> nodes.stringNode(text.replace(' ', '+'));
            default -> nodes.stringNode(text);
        };
    }
}
