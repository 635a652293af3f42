package dev.bursar.core.console.form;

import dev.bursar.core.console.screen.Choice;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How one input differs from what its field's type and name tell. */
public final class InputDesign {
    @Nullable
    String label;

    String hint = "";

    @Nullable
    Object value;

    @Nullable
    Notation notation;

    @Nullable
    List<Choice> choices;

    @Nullable
    Picker picker;

    @Nullable
    Boolean folded;

    @Nullable
    String blank;

    UnaryOperator<JsonNode> conversion = json -> json;
    boolean hidden;
    boolean omitted;
    boolean required;

    InputDesign() {}

    public InputDesign label(String words) {
        label = words;
        return this;
    }

    public InputDesign hint(String sentence) {
        hint = sentence;
        return this;
    }

    /** What it holds when the form opens, typed as in the command: an amount, a rate, a time, an id, a record or a list. */
    public InputDesign value(@Nullable Object present) {
        value = present;
        return this;
    }

    /** Another way to type it than its type's own. */
    public InputDesign typedAs(Notation other) {
        notation = other;
        return this;
    }

    /** Turns what was read into what the command takes, as when a share is typed as an amount. It may refuse. */
    public InputDesign converted(UnaryOperator<JsonNode> toField) {
        conversion = toField;
        return this;
    }

    /** For a list of single values, each choice is a box to tick. */
    public InputDesign choices(List<Choice> offered) {
        choices = offered;
        return this;
    }

    public InputDesign picker(Picker own) {
        picker = own;
        return this;
    }

    /** What choosing nothing is called. */
    public InputDesign blank(String words) {
        blank = words;
        return this;
    }

    /** Whether it lies under "More options". An id that Bursar can make up does. */
    public InputDesign folded(boolean away) {
        folded = away;
        return this;
    }

    /** Sent, but not shown, if the link or the design gives it a value. */
    public InputDesign hidden() {
        hidden = true;
        return this;
    }

    /** Neither shown nor sent. */
    public InputDesign omit() {
        omitted = true;
        return this;
    }

    public InputDesign required() {
        required = true;
        return this;
    }
}
