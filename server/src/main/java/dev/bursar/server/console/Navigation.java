package dev.bursar.server.console;

import dev.bursar.core.log.Reader;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Fields;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The menu, and who is signed in. */
record Navigation(
        String party, List<Group> groups, @Nullable String halt) {
    record Item(String text, String href, boolean current) {}

    record Group(String name, List<Item> items) {}

    private static final Map<String, String> TITLES =
            Map.of("", "Home", "vestings", "Vesting", "pools", "Loan pools", "audit", "Books");

    static Navigation of(CallerQueries queries, String path) {
        Reader reader = queries.reader();
        Fields system = Fields.of(queries.ask("/system", Map.of("consistency", "eventual")));
        String here = path.replaceFirst("^/do(?=/)", "").split("/", -1)[1];
        BiFunction<String, List<String>, Group> group = (name, pages) -> new Group(
                name,
                pages.stream()
                        .map(page -> new Item(titleOf(page), Link.href('/' + page, Map.of()), page.equals(here)))
                        .toList());
        return new Navigation(
                reader.party().value(),
                List.of(
                        group.apply("", List.of("", "notifications", "import")),
                        group.apply(
                                "Contracts",
                                List.of(
                                        "offerings",
                                        "invoices",
                                        "loans",
                                        "pools",
                                        "markets",
                                        "vaults",
                                        "revenue-pools",
                                        "vestings",
                                        "timelocks")),
                        group.apply("People", List.of("parties", "businesses", "investors", "reputations")),
                        group.apply("Installation", List.of("proposals", "roles", "assets", "webhooks", "system")),
                        group.apply(
                                "Audit", reader.readsEverything() ? List.of("events", "audit") : List.of("events"))),
                system.get("paused", Boolean.class)
                        ? "The installation is paused. No money moves until it is unpaused."
                        : system.get("frozen", Boolean.class)
                                ? "The installation is frozen. You can only take out what is yours."
                                : null);
    }

    static String titleOf(String collection) {
        return TITLES.getOrDefault(collection, Words.of(collection));
    }
}
