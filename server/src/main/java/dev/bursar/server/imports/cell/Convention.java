package dev.bursar.server.imports.cell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way of writing, such as a decimal mark, that holds for a whole column. */
final class Convention {
    private Convention() {}

    /**
     * The one that the cells show, else the one that was asked for. Where they disagree among themselves, the one
     * asked for, else the commonest, so that the others are reported.
     */
    static <C> @Nullable C settle(Stream<C> shown, @Nullable C asked, String option, Consumer<String> warnings) {
        Map<C, Long> votes =
                shown.collect(Collectors.groupingBy(vote -> vote, LinkedHashMap::new, Collectors.counting()));
        if (votes.isEmpty() || (votes.size() > 1 && asked != null)) {
            return asked;
        }
        C settled =
                Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        if (asked != null && !asked.equals(settled)) {
            warnings.accept(
                    "%s=%s was not used: the column can only be read with %s.".formatted(option, asked, settled));
        }
        return settled;
    }
}
