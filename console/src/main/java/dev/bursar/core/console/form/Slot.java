package dev.bursar.core.console.form;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.screen.Input;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * One input of a form, and where its value goes in the body.
 *
 * @param path field names and, within a list, row numbers
 * @param many whether it holds a whole list of single values
 * @param present what it holds when the form opens
 */
record Slot(
        List<String> path,
        Shape.Field field,
        Shape.Scalar scalar,
        boolean many,
        boolean required,
        Notation notation,
        InputDesign design,
        String label,
        @Nullable Object present) {
    static boolean isRowNumber(String step) {
        return Character.isDigit(step.charAt(0));
    }

    /** A value in another unit than the API's has another name, so that neither is ever taken for the other. */
    String name() {
        String name = String.join(".", path);
        if (notation.control() == Input.Control.DURATION) {
            return name.replaceFirst("(Seconds)?$", "Length");
        }
        return notation.unit().equals("%") ? name.replaceFirst("(Bps)?$", "Percent") : name;
    }

    /** As a refusal names it. */
    boolean isField(String named) {
        return ('.' + String.join(".", path)).endsWith('.' + named.replaceAll("\\[(\\d+)]", ".$1"));
    }

    JsonNode read(String typed) {
        if (many) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(Arrays.stream(typed.split(",", -1))
                            .map(String::strip)
                            .filter(item -> !item.isEmpty())
                            .map(notation.reader())
                            .toList());
        }
        return design.conversion.apply(
                notation.reader().apply(notation.control() == Input.Control.AREA ? typed : typed.strip()));
    }

    /** The text that it opens with. */
    String opening() {
        if (present instanceof Collection<?> items) {
            return items.stream().map(notation.writer()).collect(joining(","));
        }
        String fallback = field.defaultText();
        if (present != null) {
            return notation.writer().apply(present);
        }
        return fallback == null || fallback.isEmpty() || (many && fallback.startsWith("["))
                ? ""
                : notation.writer().apply(fallback);
    }
}
