package dev.bursar.core.log;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A personal value with its salt, as kept beside the log. This is a stored format, and so is how its seal is worked out. */
public record Seal(String salt, String value) {
    /** It is written in hex. */
    public static final int SALT_BYTES = 16;

    private static final String PREFIX = "sealed:";

    /** The values of one event, by field. */
    public record OfEvent(Map<String, Seal> fields) {}

    /** What the event holds in the value's place. The salt has a fixed length, so no other pair gives the same text. */
    public String text() {
        return PREFIX + Sha256.hex(salt + value);
    }

    public boolean matches(@Nullable String inEvent) {
        return salt.length() == 2 * SALT_BYTES && text().equals(inEvent);
    }

    @Override
    public String toString() {
        return "a sealed value";
    }
}
