package dev.bursar.core.command.index;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Limits;
import java.time.Instant;

/** A row's key. Keys sort part by part, so the rows that share their first parts lie together and in order. */
public record Key(String text) {
    public static final Key NONE = new Key("");

    /** Parts are ids, enums, times, numbers that are not negative and, as the last part only, free text. */
    public static Key of(Object... parts) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            // A space sorts below every character of an id.
            text.append(' ').append(spell(part));
        }
        return new Key(text.toString());
    }

    private static String spell(Object part) {
        if (part instanceof Id id) {
            return id.value();
        }
        if (part instanceof Instant time) {
            return spell(time.getEpochSecond() - Limits.FIRST_TIME.getEpochSecond());
        }
        String text = part.toString();
        // A letter for the length comes first, so that 9 sorts before 10.
        return part instanceof Number ? (char) ('a' + text.length()) + text : text;
    }
}
