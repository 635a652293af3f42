package dev.bursar.server.harness;

import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes, reads and matches JSON. */
public final class Json {
    private static final int BRIEF_CHARS = 500;

    private Json() {}

    /** Fills in a format string in which {@code '} stands for {@code "}. */
    public static String text(String template, Object... arguments) {
        return template.replace('\'', '"').formatted(arguments);
    }

    public static JsonNode parse(String text) {
        try {
            return JsonMapper.shared().readTree(text);
        } catch (JacksonException e) {
            throw new AssertionError("Not JSON: " + summary(text), e);
        }
    }

    /** Says where a value departs from a pattern: objects match by the fields given, arrays item by item. */
    public static Optional<String> mismatch(JsonNode pattern, JsonNode actual, String where) {
        if (pattern.isObject() && actual.isObject()) {
            for (Map.Entry<String, JsonNode> field : pattern.properties()) {
                Optional<String> found =
                        mismatch(field.getValue(), actual.path(field.getKey()), where + "." + field.getKey());
                if (found.isPresent()) {
                    return found;
                }
            }
        } else if (pattern.isArray() && actual.isArray() && pattern.size() == actual.size()) {
            for (int i = 0; i < pattern.size(); i++) {
                Optional<String> found = mismatch(pattern.get(i), actual.get(i), where + "[" + i + "]");
                if (found.isPresent()) {
                    return found;
                }
            }
        } else if (!pattern.equals(actual)) {
            String got = actual.isMissingNode() ? "nothing" : summary(actual.toString());
            return Optional.of("%s: expected %s, got %s".formatted(where, summary(pattern.toString()), got));
        }
        return Optional.empty();
    }

    public static String summary(String text) {
        return text.length() <= BRIEF_CHARS ? text : text.substring(0, BRIEF_CHARS) + "...";
    }
}
