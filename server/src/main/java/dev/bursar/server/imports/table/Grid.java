package dev.bursar.server.imports.table;

import java.util.Optional;
import java.util.function.Predicate;

/** One way of reading a file as rows. */
interface Grid {
    /** Hands over the rows that are not empty, for as long as the visitor returns true. */
    void scan(Predicate<Line> visitor, ImportFindings findings);

    /** What parts the cells of a text file. */
    default Optional<Character> separator() {
        return Optional.empty();
    }
}
