package dev.bursar.server.imports;

import dev.bursar.core.api.Default;
import dev.bursar.server.imports.cell.DateOrder;
import dev.bursar.server.imports.cell.DecimalMark;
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
        @Default("refuse") Duplicates duplicates) {
    enum Duplicates {
        refuse,
        sum
    }
}
