package dev.bursar.server.imports;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.catalog.Shape;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An import's query string, sorted out.
 *
 * @param mapped the header that was named, by column
 */
record Options(Recipe recipe, Reading reading, Map<String, String> mapped) {
    static final String MAP = "map.";

    static Options of(ImportKind kind, Map<String, String> parameters) {
        List<String> known = Stream.of(
                        Shape.of(kind.recipe()).names(), Shape.of(Reading.class).names(), kind.mapOptions())
                .flatMap(List::stream)
                .toList();
        Map<String, String> mapped = new TreeMap<>();
        parameters.forEach((name, value) -> {
            if (!known.contains(name)) {
                throw Binder.unknown(name, known);
            }
            if (name.startsWith(MAP)) {
                mapped.put(name.substring(MAP.length()), value);
            }
        });
        Parameters given = new Parameters(parameters);
        return new Options(given.take(kind.recipe()), given.take(Reading.class), mapped);
    }

    /** What an idempotency key is tied to. A dry run means the same as the real one. */
    static String meaning(Map<String, String> parameters) {
        Map<String, String> sorted = new TreeMap<>(parameters);
        sorted.remove("dryRun");
        return Json.COMPACT.writeValueAsString(sorted);
    }
}
