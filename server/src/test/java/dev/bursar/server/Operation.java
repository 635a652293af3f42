package dev.bursar.server;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** An operation of an OpenAPI document. */
public record Operation(String method, String path, JsonNode definition) {

    public static List<Operation> allOf(JsonNode document) {
        List<Operation> operations = new ArrayList<>();
        document.required("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, definition) -> {
                    if (method.equals("get") || method.equals("post")) {
                        operations.add(new Operation(method.equals("get") ? "GET" : "POST", path, definition));
                    }
                }));
        return operations;
    }

    /** The path, with this value for each of its variables. */
    public String pathWith(String value) {
        return path.replaceAll("\\{[^}]+}", value);
    }
}
