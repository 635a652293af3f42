package dev.bursar.server.imports.cell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A way of writing, such as a decimal mark, that holds for a whole column.
 *
 * @param way what a cell that shows a way must fit; null if none shows one
 * @param decides whether it is sure enough to say what the ambiguous cells mean
 * @param witnesses how many cells show it
 */
record Convention<C>(@Nullable C way, boolean decides, long witnesses) {
    static <C> Convention<C> given(C way) {
        return new Convention<>(way, true, Long.MAX_VALUE);
    }

    /** The commonest, so that the others are reported. A lone cell may be a slip, so it decides for one other at most. */
    static <C> Convention<C> shownBy(Stream<C> shown, long ambiguous) {
        Map<C, Long> votes =
                shown.collect(Collectors.groupingBy(vote -> vote, LinkedHashMap::new, Collectors.counting()));
        if (votes.isEmpty()) {
            return new Convention<>(null, false, 0);
        }
        Map.Entry<C, Long> most = Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
        boolean tied = Collections.frequency(votes.values(), most.getValue()) > 1;
        return new Convention<>(most.getKey(), !tied && (most.getValue() > 1 || ambiguous <= 1), most.getValue());
    }
}
