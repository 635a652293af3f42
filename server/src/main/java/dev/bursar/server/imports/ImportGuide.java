package dev.bursar.server.imports;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import java.util.Optional;

/** How the console presents one kind of import. The visit's parameters are the import's options. */
public interface ImportGuide {
    String title();
    /** What the file holds, in a sentence or two. */
    String contents();
    /** Whether the visitor has anything to import it into. The menu asks this for every page. */
    boolean isFor(Visit visit);
    /** The inputs for the kind's own options, each under the option's name. */
    default List<Input> options(Visit visit) {
        return List.of();
    }
    /** What storing so many rows did, as the start of a sentence. */
    default String did(int rows) {
        return "You imported " + Words.count(rows, "row");
    }

    /** Where what was stored can be seen. */
    Action onward(Visit visit);
    /** A cell as it was read, in a column whose unit only this kind knows. */
    default Optional<Shown> cell(Visit visit, String column, String value) {
        return Optional.empty();
    }
    /** A problem or a warning, with this kind's own terms put into people's words. */
    default String reworded(Visit visit, String text) {
        return text;
    }
    /** An input that picks a thing, from the link's value or else from the only choice. */
    static Input pick(Visit visit, String name, String label, Picker.Options options, boolean required, String hint) {
        String linked = visit.parameter(name);
        List<Choice> choices = options.choices();
        String value = linked.isEmpty() && required && options.complete() && choices.size() == 1
                ? choices.get(0).value()
                : linked;
        boolean listed = options.complete() && !choices.isEmpty();
        String blank = !required ? "None" : value.isEmpty() ? "Choose…" : null;
        return Input.of(name, label, listed ? Input.Control.SELECT : Input.Control.SEARCH, value, required, hint)
                .withChoices(listed ? Choice.selectable(blank, choices, value) : choices);
    }

    static Input tick(Visit visit, String name, String label, String hint) {
        return Input.of(name, label, Input.Control.CHECKBOX, visit.parameter(name), false, hint);
    }

    static Input asset(Visit visit) {
        return pick(
                visit,
                "asset",
                "Asset",
                visit.site().pickerOf(AssetId.class).orElseThrow().find(visit, ""),
                false,
                "For the rows that name none.");
    }
    /** An agent registers parties in its own name, whomever it works as. */
    static boolean mayRegister(Visit visit) {
        return (visit.has(Who.AGENT) || visit.request().customer() != null) && visit.maySend("/parties");
    }

    static Input registration(Visit visit) {
        return tick(
                visit,
                "createParties",
                "Register unknown parties",
                "Each name that Bursar does not know becomes a new party.");
    }
}
