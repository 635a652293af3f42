package dev.bursar.server.walk;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.ParsedCommand;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Well-formed values for any shape. They name what the world holds, and fill as few fields as they can. */
final class Samples {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Samples() {}

    static String path(String route, String id) {
        return "/v1" + route.replace("{id}", id);
    }

    /** A command that wants one of several optional fields gets them one by one, until it can be read. */
    static String body(CommandRoute route) {
        var match = CommandCatalog.match(path(route.post().path(), World.TARGET));
        for (int optional = 0; ; optional++) {
            ObjectNode body = object(route.bodyFields(), optional);
            try {
                ParsedCommand.of(match, body, new PartyId(World.TARGET));
                return body.toString();
            } catch (Refusal refusal) {
                if (optional > route.bodyFields().size()) {
                    throw new AssertionError(
                            "No generated body suits " + route.post().path(), refusal);
                }
            }
        }
    }

    /** A query string with its "?", or nothing. */
    static String parameters(QueryRoute route) {
        ObjectNode parameters = object(Shape.of(route.type()).fields(), 0);
        parameters.remove("id");
        if (route.get().path().contains("{id}")) {
            // Left out, such a party would be the caller, and anyone may ask about itself.
            Shape.of(route.type()).fields().stream()
                    .filter(field ->
                            field.type() == PartyId.class && !field.name().equals("id"))
                    .forEach(field -> parameters.put(field.name(), World.TARGET));
        }
        if (route.itemType() != null) {
            parameters.put("limit", route.get().maxLimit());
        }
        return parameters.isEmpty()
                ? ""
                : parameters
                        .propertyStream()
                        .map(each -> each.getKey() + "=" + each.getValue().asString())
                        .collect(joining("&", "?", ""));
    }

    private static ObjectNode object(List<Shape.Field> fields, int optional) {
        ObjectNode object = NODES.objectNode();
        Stream.concat(
                        fields.stream().filter(Shape.Field::required),
                        fields.stream().filter(field -> !field.required()).limit(optional))
                .forEach(field -> object.set(field.name(), of(field.shape(), optional)));
        return object;
    }

    private static JsonNode of(Shape shape, int optional) {
        if (shape instanceof Shape.Struct struct) {
            return object(struct.fields(), optional);
        }
        if (shape instanceof Shape.ListOf list) {
            return NODES.arrayNode().add(of(list.item(), optional));
        }
        return shape instanceof Shape.Scalar scalar ? scalar(scalar) : NODES.objectNode();
    }

    private static JsonNode scalar(Shape.Scalar shape) {
        return switch (shape.kind()) {
            case ID, TEXT -> NODES.stringNode(World.TARGET);
            case ACCOUNT -> NODES.stringNode("party:" + World.TARGET);
            case AMOUNT, BIG -> NODES.stringNode("1");
            case BPS, INTEGER -> NODES.numberNode(1);
            case BOOLEAN -> NODES.booleanNode(true);
            case TIME -> NODES.stringNode("2031-01-01T00:00:00Z");
            case ENUM -> NODES.stringNode(shape.type().getEnumConstants()[0].toString());
            case JSON -> NODES.objectNode();
        };
    }
}
