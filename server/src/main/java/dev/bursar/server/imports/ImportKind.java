package dev.bursar.server.imports;

import dev.bursar.core.api.Command;
import dev.bursar.core.catalog.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that can be imported. A product offers it with an {@link ImportEndpoint} bean.
 *
 * @param name the last part of its route
 * @param command what its rows become, which a key needs the scope for
 * @param rowsPerMib how many of its rows fit in a MiB of heap, as commands, events and rows, apart from their values
 * @param description for the API's documentation
 * @param guide for the console
 */
public record ImportKind(
        String name,
        Class<? extends Recipe> recipe,
        Class<? extends Command> command,
        List<String> columns,
        int rowsPerMib,
        String description,
        ImportGuide guide) {
    /** Those that say what to import into and how to read the file. */
    public List<Shape.Field> options() {
        return Stream.of(recipe, Reading.class)
                .flatMap(record -> Shape.of(record).fields().stream())
                .filter(field -> !Set.of("dryRun", "preview").contains(field.name()))
                .toList();
    }

    /** The options that each name a column's header. */
    public List<String> mapOptions() {
        return columns.stream().map(column -> Options.MAP + column).toList();
    }
}
