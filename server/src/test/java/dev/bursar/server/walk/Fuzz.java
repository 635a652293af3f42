package dev.bursar.server.walk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.server.Operation;
import dev.bursar.server.harness.Json;
import java.net.URLEncoder;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Draws requests from an OpenAPI document. Most values are plain, so that an odd one gets as far as the rules. */
final class Fuzz {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<String> IDS =
            List.of("heir", "funder", "admin", "system", "TARGET", "ghost", "x".repeat(64));
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "2",
            "100",
            "10000",
            "10001",
            "2147483648",
            "253402300800",
            "9223372036854775807",
            "-9223372036854775808");
    private static final List<String> AMOUNTS = List.of(
            "0", "-1", "7", "100", "9223372036854775808", "170141183460469231731687303715884105727", "9".repeat(60));
    private static final List<String> TIMES = List.of(
            "1970-01-01T00:00:00Z",
            "0000-01-01T00:00:00Z",
            "9999-12-31T23:59:59Z",
            "+1000000000-12-31T23:59:59Z",
            "2030-02-30T00:00:00Z",
            "2030-01-01T00:00:00.5+14:00");
    private static final List<String> TEXTS = List.of(
            "", " ", "%_\\", "'; --", "<b>{{x}}", "a\r\nb", "\0", "😀".repeat(64), "x".repeat(2_000), "/v1/", "-1");
    private static final JsonNode MISFITS =
            Json.parse("[null, true, 1.5, -0.0, 1e400, \"\", \"x\", [], [null], [[]], {}, {\"a\": null}]");

    private final JsonNode document;
    private final Random random;

    Fuzz(JsonNode document, long seed) {
        this.document = document;
        this.random = new Random(seed);
    }

    /** A path that ends in a query string, to which more can be added. */
    String address(Operation operation) {
        String path = operation.path();
        StringJoiner query = new StringJoiner("&", "?", "");
        for (JsonNode parameter : operation.definition().path("parameters")) {
            String name = parameter.required("name").stringValue();
            String place = parameter.required("in").stringValue();
            if (place.equals("path")) {
                path = path.replace(
                        "{" + name + "}", valid(parameter.required("schema")).asString());
            } else if (place.equals("query")
                    && !name.equals("dryRun")
                    && isGiven(parameter.path("required").asBoolean(false))) {
                JsonNode value = value(parameter.required("schema"));
                value = value.isArray() && !value.isEmpty() ? value.get(0) : value;
                query.add(name + "="
                        + URLEncoder.encode(value.isString() ? value.stringValue() : value.toString(), UTF_8));
            }
        }
        return path + query;
    }

    String body(Operation operation) {
        JsonNode content = operation.definition().at("/requestBody/content");
        if (content.isMissingNode()) {
            return "";
        }
        return content.has("application/json")
                ? value(content.at("/application~1json/schema")).toString()
                : pick(TEXTS) + ",amount\n" + pick(TEXTS) + "," + pick(AMOUNTS);
    }

    private JsonNode value(JsonNode schema) {
        return random.nextInt(30) == 0 ? MISFITS.get(random.nextInt(MISFITS.size())) : valid(schema);
    }

    private JsonNode valid(JsonNode schema) {
        if (schema.has("$ref")) {
            return valid(document.at(schema.get("$ref").stringValue().substring(1)));
        }
        if (schema.has("anyOf")) {
            return valid(schema.get("anyOf").get(0));
        }
        if (schema.has("enum")) {
            return schema.get("enum").get(random.nextInt(schema.get("enum").size()));
        }
        JsonNode type = schema.required("type");
        return switch ((type.isArray() ? type.get(0) : type).stringValue()) {
            case "object" -> object(schema);
            case "array" ->
                NODES.arrayNode()
                        .addAll(IntStream.range(0, random.nextInt(4))
                                .mapToObj(item -> value(schema.required("items")))
                                .toList());
            case "boolean" -> NODES.booleanNode(random.nextBoolean());
            case "integer" -> Json.parse(plainOr("1", NUMBERS));
            default -> NODES.stringNode(text(schema));
        };
    }

    private JsonNode object(JsonNode schema) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::stringValue).toList();
        ObjectNode object = NODES.objectNode();
        schema.path("properties").forEachEntry((name, property) -> {
            if (isGiven(required.contains(name))) {
                object.set(name, value(property));
            }
        });
        if (schema.path("additionalProperties").isObject()) {
            object.set(plainOr(World.TARGET, TEXTS), value(schema.get("additionalProperties")));
        }
        return object;
    }

    private String text(JsonNode schema) {
        if (schema.path("format").asString("").equals("date-time")) {
            return plainOr("2030-06-01T00:00:00Z", TIMES);
        }
        return switch (schema.path("example").asString("")) {
            case "acme" -> plainOr(World.TARGET, IDS);
            case "party:ada" -> plainOr("vault:" + World.TARGET, List.of("world", "treasury", "party:ghost"));
            case "1250" -> plainOr("1", AMOUNTS);
            default -> plainOr(World.TARGET, TEXTS);
        };
    }

    private boolean isGiven(boolean required) {
        return required ? random.nextInt(50) > 0 : random.nextInt(3) == 0;
    }

    private String plainOr(String plain, List<String> odd) {
        return random.nextInt(3) > 0 ? plain : pick(odd);
    }

    private String pick(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
