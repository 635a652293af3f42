package dev.bursar.core.console.screen;

import dev.bursar.core.api.Id;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the values that an input offers. */
public record Choice(String value, String text) {
    public static Choice of(Id id, Object text) {
        return new Choice(id.value(), text.toString());
    }

    /** With one more at the end, unless its value is there already. So a value from a link stays chosen. */
    public static List<Choice> including(List<Choice> offered, Choice kept) {
        return offered.stream().anyMatch(choice -> choice.value.equals(kept.value))
                ? offered
                : Stream.concat(offered.stream(), Stream.of(kept)).toList();
    }

    /** A list to select from, in which the present value is found.
     *
     * @param blank what choosing nothing is called, if that is offered
     */
    public static List<Choice> selectable(@Nullable String blank, List<Choice> offered, String value) {
        return including(
                Stream.concat(Stream.ofNullable(blank).map(words -> new Choice("", words)), offered.stream())
                        .toList(),
                new Choice(value, value));
    }
}
