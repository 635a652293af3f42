package dev.bursar.governance.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.MultisigCommand.InitMultisig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** All that the admin can do, by topic. Each leads to the admin's own form, which a signer sends as a proposal. */
record ProposePage(Visit visit) {
    static final String PATH = "/propose";
    private static final String ACTION = "action";
    private static final String WHICH = "which";
    private static final String ID = "{id}";
    /** The base has one label for much, so its topics go by package. */
    private static final Map<String, String> TOPICS = Map.of(
            "ledger",
            "Money and assets",
            "party",
            "Parties and keys",
            "privacy",
            "Parties and keys",
            "webhook",
            "Webhooks",
            "governance",
            "Roles, signers and emergencies",
            "operations",
            "Maintenance");

    Screen screen() {
        Refusal.require(visit.isSigner(), CommonError.Unauthorized, "Only a signer can propose a change.");
        List<CommandRoute> routes = visit.site().catalog().commands().all().stream()
                .filter(route -> route.isOpenToAdmin()
                        && route.type() != InitMultisig.class
                        && (route.type() != AdvanceClock.class || visit.system().sandbox()))
                .sorted(Comparator.comparing(this::titleOf))
                .toList();
        return routes.stream()
                .filter(route -> route.hasIdInPath() && route.post().path().equals(visit.parameter(ACTION)))
                .findFirst()
                .map(this::choose)
                .orElseGet(() -> topics(routes));
    }

    private Screen topics(List<CommandRoute> routes) {
        Screen screen = new Screen("Propose a change")
                .below("Proposals", "/proposals")
                .narrow()
                .state(
                        "Pick a topic and what should be done. You fill in the admin's own form, and the other signers are asked to approve it.");
        routes.stream()
                .collect(Collectors.groupingBy(ProposePage::topicOf, TreeMap::new, Collectors.toList()))
                .forEach((topic, ofTopic) ->
                        screen.add(new Card(topic, DataTable.of(ofTopic).column("Change", this::linkTo)).folded()));
        return screen;
    }

    private Shown linkTo(CommandRoute route) {
        Shown title = Shown.text(titleOf(route));
        return route.hasIdInPath()
                ? title.linkedTo(PATH, Map.of(ACTION, route.post().path()))
                : title.linkedTo(Address.FORMS + route.post().path());
    }
    /** A signer may read little, so an ID that finds nothing is offered as it was typed. */
    private Screen choose(CommandRoute route) {
        String template = route.post().path();
        String typed = visit.parameter(WHICH);
        Class<?> type = visit.site().collections().get(template.substring(0, template.indexOf(ID) - 1));
        String noun = type == null ? "ID" : visit.site().words().nounOf(type);
        String sought = typed.toLowerCase(Locale.ROOT);
        Picker.Options options = Optional.ofNullable(type)
                .flatMap(visit.site()::pickerOf)
                .map(picker -> picker.find(visit, typed))
                .orElse(new Picker.Options(List.of(), false));
        List<Choice> choices = new ArrayList<>(options.choices().stream()
                .filter(choice -> (choice.text() + ' ' + choice.value())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .toList());
        if (Id.isWellFormed(typed)
                && choices.stream().noneMatch(choice -> choice.value().equals(typed))) {
            choices.add(new Choice(typed, "The one with the ID " + typed));
        }
        Form search = Form.of(
                Form.Purpose.FILTER,
                Address.of(PATH),
                "Find",
                List.of(
                        Input.hidden(ACTION, template),
                        Input.of(WHICH, "Name or ID", Input.Control.TEXT, typed, false, "")),
                List.of());
        return new Screen(titleOf(route))
                .below("Propose a change", PATH)
                .narrow()
                .state("Choose what this is about. For one that you cannot see, type its ID.")
                .add(new Card(
                        "",
                        search,
                        DataTable.of(choices)
                                .column(
                                        noun,
                                        choice -> Shown.link(
                                                choice.text(), Address.FORMS + template.replace(ID, choice.value())))
                                .ifEmpty("There is none that you can see.")));
    }

    private String titleOf(CommandRoute route) {
        return visit.site().formOf(route).title();
    }

    private static String topicOf(CommandRoute route) {
        return TOPICS.getOrDefault(
                route.type().getPackageName().split("\\.", -1)[2],
                Words.of(route.product().label()));
    }
}
