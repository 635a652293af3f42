package dev.bursar.core.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;

/** A name chosen by a caller. Each kind of thing has an id type of its own, written as a plain string. */
public interface Id {
    String FORM = "[A-Za-z0-9][A-Za-z0-9._-]{0,63}";
    Pattern PATTERN = Pattern.compile(FORM);

    @JsonValue
    String value();

    static boolean isWellFormed(String text) {
        return PATTERN.matcher(text).matches();
    }
}
