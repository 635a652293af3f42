package dev.bursar.server.imports.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the currency out of a workbook's number format. */
final class CurrencyFormats {
    private static final Pattern TAGGED = Pattern.compile("\\[\\$([^\\]-]+)(?:-([^\\]]*))?\\]");
    private static final Pattern UNSHOWN = Pattern.compile("\\[[^\\]]*\\]|[_*].|[\\\\\"]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}]+");
    private static final Pattern SIGN = Pattern.compile("[A-Z]{0,2}\\p{Sc}|kr|zł|Kč|Fr|Rs|円");

    /** A dollar sign is tagged with its country, as a Windows locale id or a language tag. */
    private static final Map<String, String> DOLLARS = Map.ofEntries(
            Map.entry("409", "USD"),
            Map.entry("EN-US", "USD"),
            Map.entry("1009", "CAD"),
            Map.entry("C0C", "CAD"),
            Map.entry("EN-CA", "CAD"),
            Map.entry("C09", "AUD"),
            Map.entry("EN-AU", "AUD"),
            Map.entry("1409", "NZD"),
            Map.entry("80A", "MXN"),
            Map.entry("4809", "SGD"));

    private CurrencyFormats() {}

    /** A code or a sign, or empty. */
    static String of(String format) {
        Matcher tagged = TAGGED.matcher(format);
        if (tagged.find()) {
            String sign = tagged.group(1).strip();
            String locale = Objects.requireNonNullElse(tagged.group(2), "").toUpperCase(Locale.ROOT);
            return sign.equals("$") ? DOLLARS.getOrDefault(locale, sign) : sign;
        }
        return WORD.matcher(UNSHOWN.matcher(format).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .filter(word -> Header.isCurrency(word) || SIGN.matcher(word).matches())
                .findFirst()
                .orElse("");
    }
}
