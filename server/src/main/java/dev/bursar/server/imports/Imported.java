package dev.bursar.server.imports;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.HoldsSecret;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The reply to an import. Idempotency records store it.
 *
 * @param rows the file's data rows, those left out among them
 * @param skipped how many rows {@code skip=} left out
 * @param columns the file's header for each column that was read
 * @param totals the sum for each asset, in minor units
 * @param matched how many of the rows were matched at once, for a kind that matches
 * @param preview the first rows as they were read, if that was asked for
 */
public record Imported(
        long position,
        int rows,
        Integer skipped,
        Map<String, String> columns,
        Map<String, Amount> totals,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer matched,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer unmatched,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Map<String, String>> preview)
        implements HoldsSecret {
    /** A reply that an earlier release stored has no count of skipped rows. */
    public Imported {
        skipped = requireNonNullElse(skipped, 0);
    }

    /** A preview repeats the file's cells, which may name people, so it is not stored. */
    @Override
    public Imported withoutSecret() {
        return new Imported(position, rows, skipped, columns, totals, matched, unmatched, warnings, null);
    }
}
