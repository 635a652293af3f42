package dev.bursar.core.console.screen;

import dev.bursar.core.api.Id;

/** One of the values that an input offers. */
public record Choice(String value, String text) {
    public static Choice of(Id id, Object text) {
        return new Choice(id.value(), text.toString());
    }
}
