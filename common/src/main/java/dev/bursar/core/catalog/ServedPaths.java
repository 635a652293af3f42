package dev.bursar.core.catalog;

import java.util.stream.Stream;

/** Routes that {@link CommandCatalog} does not hold, as templates below {@code /v1}. A key's scopes may name them too. */
public interface ServedPaths {
    Stream<String> paths();

    /** Those among them that end in a verb. */
    default Stream<String> commandPaths() {
        return Stream.empty();
    }
}
