package dev.bursar.governance.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.ThingChooser;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.MultisigCommand.InitMultisig;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** All that the admin can do, by topic. Each leads to the admin's own form, which a signer sends as a proposal. */
record ProposePage(Visit visit) {
    static final String PATH = "/propose";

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
                ? title.linkedTo(
                        ThingChooser.PATH,
                        Map.of(ThingChooser.ACTION, route.post().path()))
                : title.linkedTo(Address.FORMS + route.post().path());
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
