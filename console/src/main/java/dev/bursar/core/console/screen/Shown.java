package dev.bursar.core.console.screen;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value as it is shown. Its {@link #toString} is its text, so that it can stand in a sentence.
 *
 * @param note small print beneath it
 * @param number what a chart draws for it
 */
public record Shown(
        String text,
        String note,
        @Nullable String href,
        Style style,
        @Nullable Tone tone,
        @Nullable BigDecimal number) {
    public static final Shown NONE = new Shown("–", "", null, Style.NONE, null, null);

    /** Joins an amount to its asset. */
    public static final char UNIT_SPACE = '\u00a0';

    public enum Style {
        TEXT,
        LABEL,
        NUMBER,
        BADGE,
        CODE,
        NONE
    }

    /** Words, which may wrap. */
    public static Shown text(@Nullable String text) {
        return text == null || text.isEmpty() ? NONE : new Shown(text, "", null, Style.TEXT, null, null);
    }

    /** A few words that stay on one line, such as a date. */
    public static Shown label(String text) {
        return new Shown(text, "", null, Style.LABEL, null, null);
    }

    /** A reference, an account number or a secret, with a button that copies it. */
    public static Shown code(@Nullable String text) {
        return text == null ? NONE : new Shown(text, "", null, Style.CODE, null, null);
    }

    public static Shown number(String text, BigDecimal number) {
        return new Shown(text, "", null, Style.NUMBER, null, number);
    }

    public static Shown count(long count) {
        return number(String.format(Locale.ROOT, "%,d", count), BigDecimal.valueOf(count));
    }

    public static Shown flag(boolean flag) {
        return label(flag ? "Yes" : "No");
    }

    public static Shown badge(String text, Tone tone) {
        return new Shown(text, "", null, Style.BADGE, tone, null);
    }

    public static Shown link(String text, String path) {
        return text(text).linkedTo(path);
    }

    public Shown withNote(@Nullable Object smallPrint) {
        return new Shown(text, smallPrint == null ? "" : smallPrint.toString(), href, style, tone, number);
    }

    public Shown linkedTo(String path) {
        return linkedTo(path, Map.of());
    }

    public Shown linkedTo(String path, Map<String, String> parameters) {
        return new Shown(text, note, Address.of(path, parameters), style, tone, number);
    }

    public Shown toned(Tone meaning) {
        return new Shown(text, note, href, style, meaning, number);
    }

    public Shown reworded(String words) {
        return new Shown(words, note, href, style, tone, number);
    }

    public String styles() {
        return style.name().toLowerCase(Locale.ROOT) + (tone == null ? "" : ' ' + tone.style());
    }

    /** An amount's digits, or else the whole text. */
    public String withoutUnit() {
        return text.substring(0, text.length() - unit().length());
    }

    public String unit() {
        int space = text.lastIndexOf(UNIT_SPACE);
        return style == Style.NUMBER && space > 0 ? text.substring(space) : "";
    }

    @Override
    public String toString() {
        return text;
    }
}
