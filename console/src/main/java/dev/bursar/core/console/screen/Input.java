package dev.bursar.core.console.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form, as it is shown.
 *
 * @param value as typed. Several choices have commas between them, and a duration a space before its unit
 * @param unit what stands at its end, such as the asset
 * @param lookUp where a search finds more choices, or for an amount the input that names its asset
 */
public record Input(
        String name,
        String label,
        Control control,
        String value,
        boolean required,
        String hint,
        @Nullable String error,
        List<Choice> choices,
        String unit,
        @Nullable String lookUp) {
    /** Added to a duration's name, it names the input of its unit. */
    public static final String UNIT = "-unit";

    public enum Control {
        TEXT("text"),
        DECIMAL("text"),
        SEARCH("text"),
        PASSWORD("password"),
        FILE("file"),
        TIME("datetime-local"),
        DAY("date"),
        MONTH("month"),
        HIDDEN("hidden"),
        AREA(""),
        SELECT(""),
        CHECKBOX(""),
        CHECKBOXES(""),
        DURATION("");

        public final String type;

        Control(String type) {
            this.type = type;
        }
    }

    public static Input of(String name, String label, Control control, String value, boolean required, String hint) {
        return new Input(name, label, control, value, required, hint, null, List.of(), "", null);
    }

    public static Input hidden(String name, String value) {
        return of(name, "", Control.HIDDEN, value, false, "");
    }

    public Input withError(@Nullable String problem) {
        return new Input(name, label, control, value, required, hint, problem, choices, unit, lookUp);
    }

    public Input withChoices(List<Choice> offered) {
        return new Input(name, label, control, value, required, hint, error, offered, unit, lookUp);
    }

    public boolean has(Choice choice) {
        return List.of(value.split(control == Control.DURATION ? " " : ",", -1)).contains(choice.value());
    }

    /** A duration without its unit. */
    public String count() {
        return value.substring(0, Math.max(0, value.lastIndexOf(' ')));
    }

    public @Nullable String describedBy() {
        return error != null ? name + "-error" : hint.isEmpty() ? null : name + "-hint";
    }
}
