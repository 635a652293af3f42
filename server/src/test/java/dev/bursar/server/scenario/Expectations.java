package dev.bursar.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Checks a reply against the indented lines beneath its request. */
final class Expectations {
    private Expectations() {}

    static void check(Reply reply, List<String> lines, Variables variables) {
        if (lines.stream().noneMatch(line -> line.startsWith("error "))) {
            reply.ok();
        }
        for (String line : lines) {
            Words words = Words.of(variables.expand(line));
            switch (words.first()) {
                case "error" -> reply.refused(words.rest());
                case "events" -> assertThat(reply.each("events", "type")).isEqualTo(words.arguments());
                case "emits" -> checkEmits(reply, Words.of(words.rest()));
                case "reply" -> reply.matches(Json.parse(words.rest()));
                case "problem" -> checkProblem(reply, Json.parse(words.rest()));
                case "contains" -> assertThat(reply.body()).contains(words.rest());
                case "lacks" -> assertThat(reply.body()).doesNotContain(words.rest());
                case "save" -> variables.save(words.argument(0), reply.string(words.argument(1)));
                default -> throw new IllegalArgumentException(words.first() + " is not an expectation");
            }
        }
    }

    private static void checkProblem(Reply reply, JsonNode pattern) {
        assertThat(reply.list("problems"))
                .as("the problems, for one like %s", pattern)
                .anyMatch(problem -> Json.mismatch(pattern, problem, "problem").isEmpty());
    }

    private static void checkEmits(Reply reply, Words typeAndPattern) {
        String type = typeAndPattern.first();
        JsonNode pattern = Json.parse(typeAndPattern.rest().isEmpty() ? "{}" : typeAndPattern.rest());
        List<Optional<String>> mismatches = reply.list("events").stream()
                .filter(event -> event.required("type").stringValue().equals(type))
                .map(event -> Json.mismatch(pattern, event.path("data"), type))
                .toList();
        if (mismatches.isEmpty()) {
            throw new AssertionError("No " + type + " event among " + reply.each("events", "type"));
        }
        if (mismatches.stream().allMatch(Optional::isPresent)) {
            throw new AssertionError(mismatches.get(0).orElseThrow());
        }
    }
}
