package dev.bursar.bench.compare;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Request;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** One request to time, with what its reply must hold: the text of a value for each JSON pointer. */
public record Probe(Request request, Map<String, ?> expected) {

    public void check(JsonNode reply) {
        expected.forEach((pointer, value) -> {
            if (!reply.at(pointer).asString("").equals(value.toString())) {
                throw new BenchFailure(
                        "%s should give %s at %s, but answered %s".formatted(request, value, pointer, reply));
            }
        });
    }
}
