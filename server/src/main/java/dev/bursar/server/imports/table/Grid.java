package dev.bursar.server.imports.table;

import java.util.function.Predicate;

/** One way of reading a file as rows. */
interface Grid {
    /** Hands over the rows that are not empty, for as long as the visitor returns true. */
    void scan(Predicate<Line> visitor, ImportFindings findings);

    /** Whether a stray separator can push a row's cells to the right. */
    default boolean canSlip() {
        return false;
    }
}
