package dev.bursar.core.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Leads to a command's form for whoever may send it, but may not list the things that it is sent to. */
public record ThingChooser(Visit visit) {
    public static final String PATH = "/choose";
    public static final String ACTION = "action";
    private static final String WHICH = "which";
    private static final String ID = "{id}";

    /** The command is named by its route, such as {@code /parties/{id}/suspend}. */
    public Action link(String text, String template) {
        return Action.link(text, PATH)
                .with(ACTION, template)
                .onlyIf(routeAt(template).isPresent());
    }

    /** An ID that finds nothing is offered as it was typed, and the form then tells whether it exists. */
    Screen screen() {
        String template = visit.parameter(ACTION);
        CommandRoute route = routeAt(template)
                .orElseThrow(() -> new Refusal(CommonError.Unauthorized, "This is not something that you can do."));
        String typed = visit.parameter(WHICH);
        Class<?> type = Shape.of(route.type()).field("id").type() instanceof Class<?> id ? id : Id.class;
        String noun = visit.site().words().nounOf(type);
        List<Choice> choices = found(type, typed);

        Form search = Form.of(
                Form.Purpose.FILTER,
                Address.of(PATH),
                "Find",
                List.of(
                        Input.hidden(ACTION, template),
                        Input.of(WHICH, "Name, ID or reference", Input.Control.TEXT, typed, false, "")),
                List.of());
        return new Screen(visit.site().formOf(route).title())
                .narrow()
                .state("Choose the %s. For one that you cannot see, type its whole ID%s."
                        .formatted(
                                Words.lowered(noun),
                                Stream.of(route.post().who()).anyMatch(Who.TREASURER::equals)
                                                && visit.has(Who.TREASURER)
                                        ? ", or the payment reference that the payer gave"
                                        : ""))
                .add(
                        new Card(
                                "",
                                search,
                                DataTable.of(choices)
                                        .column(
                                                noun,
                                                choice -> Shown.link(
                                                        choice.text(),
                                                        Address.FORMS + template.replace(ID, choice.value())))
                                        .ifEmpty(
                                                typed.isEmpty()
                                                        ? "There is none that you can see."
                                                        : "Nothing was found by that. Check it for a typing error, or try the ID.")));
    }

    private List<Choice> found(Class<?> type, String typed) {
        Limits.requireLength(typed, 0, Limits.DEFAULT_TEXT_LENGTH, CommonError.InvalidValue, "search");
        List<Choice> known = visit.site().gather(visit, product -> product.thingsKnownAs(visit, typed)).stream()
                .filter(type::isInstance)
                .map(thing -> Choice.of(thing, visit.show().name(thing)))
                .toList();
        if (!known.isEmpty()) {
            return known;
        }
        String sought = typed.toLowerCase(Locale.ROOT);
        List<Choice> listed = visit.site().pickerOf(type).stream()
                .flatMap(picker -> picker.find(visit, typed).choices().stream())
                .filter(choice -> (choice.text() + ' ' + choice.value())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .toList();
        return Id.isWellFormed(typed)
                ? Choice.including(listed, new Choice(typed, "The one with the ID " + typed))
                : listed;
    }

    private Optional<CommandRoute> routeAt(String template) {
        return visit.site().catalog().commands().all().stream()
                .filter(route -> route.hasIdInPath() && route.post().path().equals(template))
                .filter(route -> (visit.maySend(template)
                                && Stream.of(route.post().who()).anyMatch(visit::has))
                        || (route.isOpenToAdmin() && visit.isSigner()))
                .findFirst();
    }
}
