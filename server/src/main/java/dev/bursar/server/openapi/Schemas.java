package dev.bursar.server.openapi;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Redactable;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** JSON Schemas for shapes. Each record becomes a named component. */
final class Schemas {
    private final ObjectNode components = object();
    private final Map<String, Object> owners = new HashMap<>();

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    static ObjectNode listOf(ObjectNode item) {
        return typed("array").set("items", item);
    }

    static ObjectNode objectOf(Map<String, ObjectNode> properties, String... optional) {
        ObjectNode schema = typed("object");
        schema.putObject("properties").setAll(new TreeMap<>(properties));
        ArrayNode required = schema.putArray("required");
        properties.keySet().stream()
                .filter(name -> !List.of(optional).contains(name))
                .sorted()
                .forEach(required::add);
        return schema;
    }

    static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("type") && !schema.has("enum")) {
            String type = schema.get("type").stringValue();
            schema.putArray("type").add(type).add("null");
            return schema;
        }
        ObjectNode either = object();
        either.putArray("anyOf").add(schema).add(typed("null"));
        return either;
    }

    ObjectNode components() {
        return components;
    }

    /** A reference to a component, which is defined on its first use. */
    ObjectNode named(String name, Object owner, Supplier<ObjectNode> definition) {
        Object known = owners.putIfAbsent(name, owner);
        if (known == null) {
            components.set(name, definition.get());
        } else if (!known.equals(owner)) {
            throw new IllegalStateException(owner + " and " + known + " would share the schema name " + name);
        }
        return object().put("$ref", "#/components/schemas/" + name);
    }

    ObjectNode of(Shape shape) {
        if (shape instanceof Shape.Struct patch && patch.type() == Patch.class) {
            return of(patch.fields()).put("additionalProperties", false);
        }
        if (shape instanceof Shape.Struct struct) {
            return struct.type() == CloudEvent.class
                    ? cloudEvent()
                    : named(struct.type().getSimpleName(), struct.type(), () -> of(struct.flatFields()));
        }
        if (shape instanceof Shape.ListOf list) {
            return listOf(of(list.item()));
        }
        if (shape instanceof Shape.MapOf map) {
            return typed("object").set("additionalProperties", of(map.value()));
        }
        return scalar((Shape.Scalar) shape);
    }

    ObjectNode of(List<Shape.Field> fields) {
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        for (Shape.Field field : fields) {
            properties.set(field.name(), field.nullable() ? orNull(of(field)) : of(field));
            if (field.required()) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
        return schema;
    }

    ObjectNode of(Shape.Field field) {
        ObjectNode schema = of(field.shape());
        if (field.personal() != null) {
            schema.put("x-personal", true);
        }
        if (field.accessor().isAnnotationPresent(Redactable.class)) {
            schema.put("x-redactable", true);
        }
        String fallback = field.defaultText();
        if (fallback != null) {
            String type = schema.path("type").asString();
            schema.set(
                    "default",
                    type.equals("string")
                            ? schema.stringNode(fallback)
                            : Json.MAPPER.readTree(fallback.isEmpty() ? "[]" : fallback));
        }
        return schema;
    }

    ObjectNode cloudEvent() {
        return named("CloudEvent", CloudEvent.class, () -> {
            Map<String, ObjectNode> attributes = new HashMap<>();
            Stream.of("specversion", "id", "source", "type", "actor", "via", "proposal", "commit")
                    .forEach(name -> attributes.put(name, typed("string")));
            attributes.put("time", typed("string").put("format", "date-time"));
            attributes.put("revision", typed("integer"));
            attributes.put(
                    "data",
                    typed("object")
                            .put("additionalProperties", true)
                            .put("description", "Shaped as the schema whose x-event-type is this event's type."));
            return objectOf(attributes, "via", "proposal");
        });
    }

    private static ObjectNode scalar(Shape.Scalar scalar) {
        return switch (scalar.kind()) {
            case ID -> typed("string").put("pattern", '^' + Id.FORM + '$').put("example", "acme");
            case ACCOUNT ->
                typed("string").put("pattern", "^(" + Account.FORM + ")$").put("example", "party:ada");
            case AMOUNT, BIG ->
                typed("string")
                        .put("pattern", "^-?[0-9]+$")
                        .put("example", "1250")
                        .put("description", "A whole number; money is in minor units.");
            case BPS -> typed("integer").put("format", "int64").put("description", "Basis points.");
            case INTEGER -> typed("integer").put("format", "int64");
            case BOOLEAN -> typed("boolean");
            case TIME -> typed("string").put("format", "date-time");
            case ENUM ->
                typed("string")
                        .set("enum", Json.MAPPER.valueToTree(scalar.type().getEnumConstants()));
            case TEXT -> typed("string");
            case JSON -> typed("object").put("additionalProperties", true);
        };
    }
}
