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
        // Every command has ids, and the pattern takes ten times as long.
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || ('0' <= c && c <= '9');
            if (!plain && (i == 0 || (c != '.' && c != '_' && c != '-'))) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 64;
    }
}
