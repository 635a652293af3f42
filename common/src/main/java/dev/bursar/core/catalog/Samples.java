package dev.bursar.core.catalog;

import dev.bursar.core.api.Refusal;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Well-formed values for any shape, filling as few fields as they can. Every id and text is the one name given. */
public final class Samples {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Samples() {}

    /** A command that wants one of several optional fields gets them one by one, until it can be read. */
    public static ObjectNode body(Routes.Match<CommandRoute> match, String name) {
        List<Shape.Field> fields = match.route().bodyFields();
        for (int optional = 0; ; optional++) {
            ObjectNode body = object(fields, optional, name);
            try {
                ParsedCommand.of(match, body, new PartyId(name));
                return body;
            } catch (Refusal refusal) {
                if (optional > fields.size()) {
                    throw refusal;
                }
            }
        }
    }

    public static ObjectNode object(List<Shape.Field> fields, int optional, String name) {
        ObjectNode object = NODES.objectNode();
        Stream.concat(
                        fields.stream().filter(Shape.Field::required),
                        fields.stream().filter(field -> !field.required()).limit(optional))
                .forEach(field -> object.set(field.name(), of(field.shape(), optional, name)));
        return object;
    }

    private static JsonNode of(Shape shape, int optional, String name) {
        if (shape instanceof Shape.Struct struct) {
            return object(struct.fields(), optional, name);
        }
        if (shape instanceof Shape.ListOf list) {
            return NODES.arrayNode().add(of(list.item(), optional, name));
        }
        return shape instanceof Shape.Scalar scalar ? scalar(scalar, name) : NODES.objectNode();
    }

    private static JsonNode scalar(Shape.Scalar shape, String name) {
        return switch (shape.kind()) {
            case ID, TEXT -> NODES.stringNode(name);
            case ACCOUNT -> NODES.stringNode("party:" + name);
            case AMOUNT, BIG -> NODES.stringNode("1");
            case BPS, INTEGER -> NODES.numberNode(1);
            case BOOLEAN -> NODES.booleanNode(true);
            case TIME -> NODES.stringNode("2031-01-01T00:00:00Z");
            case ENUM -> NODES.stringNode(shape.type().getEnumConstants()[0].toString());
            case JSON -> NODES.objectNode();
        };
    }
}
