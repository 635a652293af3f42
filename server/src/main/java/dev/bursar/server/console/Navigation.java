package dev.bursar.server.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.present.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The menu, and who is signed in. */
record Navigation(
        String party, List<Group> groups, @Nullable String halt) {
    record Item(String text, String href, boolean current) {}

    record Group(String name, List<Item> items) {}

    static Navigation of(Visit visit, List<ImportKind> importKinds) {
        PageHints hints = visit.hints();
        Reader reader = visit.queries().reader();
        Fields system = Fields.of(visit.queries().ask("/system", Map.of("consistency", "eventual")));
        String here = visit.path().replaceFirst("^/do(?=/)", "").split("/", -1)[1];
        BiFunction<String, List<String>, Group> group = (name, pages) -> new Group(
                name,
                pages.stream()
                        .filter(page -> isOffered(page, visit, importKinds) && !isClosed(page, reader, visit))
                        .map(page -> new Item(hints.titleOf(page), Link.href('/' + page, Map.of()), page.equals(here)))
                        .toList());
        List<String> collections = collections(visit);
        List<Group> groups = new ArrayList<>();
        for (PageHints.Menu menu : PageHints.Menu.values()) {
            groups.add(group.apply(
                    menu == PageHints.Menu.OWN ? "" : Words.of(menu.name()), hints.entriesOf(menu, collections)));
        }
        groups.add(group.apply(
                "Audit",
                reader.readsEverything() || reader.has(Who.TREASURER)
                        ? List.of("events", "audit")
                        : List.of("events")));
        groups.removeIf(each -> each.items().isEmpty());
        return new Navigation(
                reader.party().value(),
                groups,
                system.get("paused", Boolean.class)
                        ? "The installation is paused. No money moves until it is unpaused."
                        : system.get("frozen", Boolean.class)
                                ? "The installation is frozen. You can only take out what is yours."
                                : null);
    }

    /** Those that have a list, and a page for each thing in it. Events have a menu entry of their own. */
    static List<String> collections(Visit visit) {
        Set<String> paths = visit.books().queries().routes().all().stream()
                .map(route -> route.get().path())
                .collect(Collectors.toSet());
        return paths.stream()
                .filter(path -> path.lastIndexOf('/') == 0 && paths.contains(path + "/{id}") && !path.equals("/events"))
                .map(path -> path.substring(1))
                .sorted()
                .toList();
    }

    private static boolean isOffered(String page, Visit visit, List<ImportKind> importKinds) {
        String path = '/' + page;
        return path.equals(ImportPage.PATH)
                ? !visit.importable(importKinds).isEmpty()
                : page.isEmpty() || visit.queries().isInScope(path);
    }

    private static boolean isClosed(String page, Reader reader, Visit visit) {
        return !reader.readsEverything()
                && visit.books().queries().routes().all().stream()
                        .map(QueryRoute::get)
                        .anyMatch(get ->
                                get.path().equals('/' + page) && !get.readers().admits(reader.powers()));
    }
}
