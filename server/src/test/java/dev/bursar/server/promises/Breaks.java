package dev.bursar.server.promises;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.bursar.server.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a program written against one OpenAPI document would trip over in another. */
final class Breaks {
    private enum Flow {
        SENT,
        READ
    }

    private final JsonNode released;
    private final JsonNode current;
    private final List<String> found = new ArrayList<>();

    private Breaks(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static List<String> between(JsonNode released, JsonNode current) {
        Breaks breaks = new Breaks(released, current);
        Operation.allOf(released).forEach(breaks::operation);
        Map<String, JsonNode> events = events(current);
        events(released)
                .forEach((type, was) -> breaks.schema(
                        "event " + type, was, events.getOrDefault(type, current.path("none")), Flow.READ));
        return breaks.found;
    }

    private void operation(Operation operation) {
        String where = operation.method() + " " + operation.path();
        JsonNode was = operation.definition();
        JsonNode is = current.path("paths")
                .path(operation.path())
                .path(operation.method().equals("GET") ? "get" : "post");
        if (is.isMissingNode()) {
            found.add(where + " is gone");
            return;
        }
        expect(was.path("operationId").equals(is.path("operationId")), where + " has another operationId");
        parameters(where, parameters(was), parameters(is));
        contents(where + " body", was.path("requestBody"), is.path("requestBody"), Flow.SENT);
        expect(
                was.has("requestBody")
                        || !is.has("requestBody")
                        || requiredIn(is).isEmpty(),
                where + " needs a body");
        was.path("responses")
                .forEachEntry((status, response) -> contents(
                        where + " " + status, response, is.path("responses").path(status), Flow.READ));
    }

    private void parameters(String where, Map<String, JsonNode> was, Map<String, JsonNode> is) {
        was.forEach((name, old) -> schema(
                where + " " + name,
                old.path("schema"),
                is.getOrDefault(name, old.path("none")).path("schema"),
                Flow.SENT));
        is.forEach((name, parameter) -> expect(
                !isRequired(parameter) || (was.containsKey(name) && isRequired(was.get(name))),
                where + " " + name + " is newly required"));
    }

    private void contents(String where, JsonNode was, JsonNode is, Flow flow) {
        was.path("content")
                .forEachEntry((type, content) -> schema(
                        where,
                        content.path("schema"),
                        is.path("content").path(type).path("schema"),
                        flow));
    }

    private void schema(String where, JsonNode before, JsonNode after, Flow flow) {
        if (after.isMissingNode()) {
            found.add(where + " is gone");
            return;
        }
        JsonNode was = resolve(released, before);
        JsonNode is = resolve(current, after);
        Set<String> wasTypes = types(before, was);
        Set<String> isTypes = types(after, is);
        Set<String> wasRequired = texts(was.path("required"));
        Set<String> isRequired = texts(is.path("required"));
        boolean sent = flow == Flow.SENT;
        if (!sent && is.path("x-personal").asBoolean(false)) {
            // It is null only about a party that has been erased, which no earlier release could do.
            wasTypes.add("null");
        }
        if (!sent && is.path("x-redactable").asBoolean(false)) {
            // It is null only for a reader who should never have been shown it.
            wasTypes.add("null");
        }
        expect(sent ? isTypes.containsAll(wasTypes) : wasTypes.containsAll(isTypes), where + " has another type");
        expect(
                sent ? wasRequired.containsAll(isRequired) : isRequired.containsAll(wasRequired),
                where + " requires other fields");
        expect(texts(is.path("enum")).containsAll(texts(was.path("enum"))), where + " has lost a value");
        for (String facet : List.of("format", "pattern", "default")) {
            expect(was.path(facet).equals(is.path(facet)), where + " has another " + facet);
        }
        was.path("properties")
                .forEachEntry((name, property) -> schema(
                        where + "." + name, property, is.path("properties").path(name), flow));
        for (String part : List.of("items", "additionalProperties")) {
            if (was.path(part).isObject()) {
                schema(where + "[]", was.get(part), is.path(part), flow);
            }
        }
    }

    private Set<String> requiredIn(JsonNode operation) {
        return texts(resolve(current, operation.at("/requestBody/content/application~1json/schema"))
                .path("required"));
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            found.add(otherwise);
        }
    }

    /** The document uses anyOf only to let a value be null. */
    private static JsonNode resolve(JsonNode document, JsonNode schema) {
        JsonNode value = schema.has("anyOf") ? schema.get("anyOf").get(0) : schema;
        return value.has("$ref") ? document.at(value.get("$ref").stringValue().substring(1)) : value;
    }

    private static Set<String> types(JsonNode written, JsonNode resolved) {
        Set<String> types = new HashSet<>(texts(resolved.path("type")));
        if (written.has("anyOf")) {
            types.add("null");
        }
        return types;
    }

    private static Set<String> texts(JsonNode oneOrMany) {
        return (oneOrMany.isString() ? Stream.of(oneOrMany) : oneOrMany.valueStream())
                .map(JsonNode::stringValue)
                .collect(toSet());
    }

    private static boolean isRequired(JsonNode parameter) {
        return parameter.path("required").asBoolean(false);
    }

    private static Map<String, JsonNode> parameters(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .collect(toMap(
                        each -> each.get("in").stringValue() + " "
                                + each.get("name").stringValue(),
                        each -> each));
    }

    private static Map<String, JsonNode> events(JsonNode document) {
        return document.at("/components/schemas")
                .valueStream()
                .filter(schema -> schema.has("x-event-type"))
                .collect(toMap(schema -> schema.get("x-event-type").stringValue(), schema -> schema));
    }
}
