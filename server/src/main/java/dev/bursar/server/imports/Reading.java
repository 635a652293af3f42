package dev.bursar.server.imports;

import dev.bursar.core.api.Default;
import dev.bursar.server.imports.cell.DateOrder;
import dev.bursar.server.imports.cell.DecimalMark;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that every import takes. */
record Reading(
        @Default("false") boolean dryRun,
        @Default("false") boolean preview,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Default("false") boolean createParties,
        @Default("refuse") Duplicates duplicates,
        @Nullable String skip,
        @Nullable String ignore) {
    enum Duplicates {
        refuse,
        sum,
        allow
    }

    List<String> skippedCodes() {
        return items(skip);
    }

    List<String> ignoredColumns() {
        return items(ignore);
    }

    private static List<String> items(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(",", -1))
                        .filter(item -> !item.isBlank())
                        .toList();
    }
}
