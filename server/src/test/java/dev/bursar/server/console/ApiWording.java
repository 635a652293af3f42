package dev.bursar.server.console;

import java.util.List;
import java.util.regex.Pattern;

/** What a page says only if the API shows through it. */
final class ApiWording {
    private static final Pattern SIGNS = Pattern.compile(String.join(
            "|",
            "/v1\\b",
            "\\bbps\\b",
            "basis points",
            "minor units",
            "\\bJSON\\b",
            "\\bnull\\b",
            "Optional\\[",
            "\\[value=",
            // A field's name, an event's type, an account's id, a time on the wire, and a made-up id.
            "(?<![\\w-])[a-z]{2,}[A-Z][a-z]+[A-Za-z]*\\b",
            "\\b[a-z]{3,}(_[a-z]{2,})+(?![\\w-])",
            "\\b[a-z-]{4,}:[a-z0-9]",
            "\\d{4}-\\d\\d-\\d\\dT",
            "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}"));

    private ApiWording() {}

    /** Each sign, with the words around it.  */
    static List<String> in(String text) {
        return SIGNS.matcher(text)
                .results()
                .map(sign -> text.substring(Math.max(0, sign.start() - 30), Math.min(text.length(), sign.end() + 30)))
                .toList();
    }
}
