package dev.bursar.server.imports;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import java.util.HashMap;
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
        List<String> shared = namesOf(Reading.class);
        List<String> own = namesOf(kind.recipe());
        List<String> known =
                Stream.of(own, shared, kind.mapOptions()).flatMap(List::stream).toList();
        Map<String, String> mapped = new TreeMap<>();
        parameters.forEach((name, value) -> {
            require(
                    known.contains(name),
                    MalformedRequest,
                    "%s is unknown here. The known names are %s.",
                    Binder.quote(name),
                    known);
            if (name.startsWith(MAP)) {
                mapped.put(name.substring(MAP.length()), value);
            }
        });
        return new Options(
                Binder.bind(kind.recipe(), only(own, parameters)),
                Binder.bind(Reading.class, only(shared, parameters)),
                mapped);
    }

    /** What an idempotency key is tied to. A dry run means the same as the real one. */
    static String meaning(Map<String, String> parameters) {
        Map<String, String> sorted = new TreeMap<>(parameters);
        sorted.remove("dryRun");
        return Json.COMPACT.writeValueAsString(sorted);
    }

    private static List<String> namesOf(Class<?> record) {
        return Shape.of(record).fields().stream().map(Shape.Field::name).toList();
    }

    private static Map<String, String> only(List<String> names, Map<String, String> parameters) {
        Map<String, String> some = new HashMap<>(parameters);
        some.keySet().retainAll(names);
        return some;
    }
}
