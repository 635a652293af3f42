package dev.bursar.party.console;

import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Choice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A key's scopes, in the words of the menu and of the forms. */
record ScopeWords(Visit visit) {
    private static final String READ = "read";
    /** Null stands for no limit. */
    String of(@Nullable List<String> scopes) {
        return scopes == null
                ? "Everything"
                : scopes.stream().map(this::inWords).collect(Collectors.joining("; "));
    }

    /** Empty unless the visitor signed in with a limited key. */
    Optional<String> ofOwnKey() {
        return Optional.ofNullable(visit.request().credential().scopes().names())
                .map(scopes -> "The key that you signed in with is limited (" + of(scopes)
                        + "). What lies beyond it is not shown here.");
    }

    List<Choice> areas() {
        return visit.site().catalog().commands().all().stream()
                .map(route -> areaOf(route.post().path()))
                .distinct()
                .map(area -> new Choice(area, visit.site().titleOf('/' + area)))
                .sorted(Comparator.comparing(Choice::text))
                .toList();
    }
    /** Reading and each whole area, after the single actions of one area. */
    List<Choice> choices(String detailed) {
        List<String> actions =
                commandsOf(detailed).map(ScopeWords::scopeOf).sorted().toList();
        return Stream.of(
                        Stream.of(detailed + ':' + READ).filter(any -> !actions.isEmpty()),
                        actions.stream(),
                        Stream.of(READ),
                        areas().stream().map(Choice::value))
                .flatMap(each -> each)
                .map(scope -> new Choice(scope, inWords(scope)))
                .toList();
    }

    private String inWords(String scope) {
        if (scope.equals(READ)) {
            return "Read everything";
        }
        String area = scope.replaceFirst(":.*", "");
        String title = visit.site().titleOf('/' + area);
        if (scope.equals(area)) {
            return title + ": everything";
        }
        return title + ": "
                + commandsOf(area)
                        .filter(route -> scopeOf(route).equals(scope))
                        .findFirst()
                        .map(route -> Words.lowered(visit.site().formOf(route).title()))
                        .orElseGet(() -> Words.lowered(Words.of(scope.substring(area.length() + 1))));
    }

    private Stream<CommandRoute> commandsOf(String area) {
        return visit.site().catalog().commands().all().stream()
                .filter(route -> areaOf(route.post().path()).equals(area));
    }

    private static String areaOf(String path) {
        return path.split("/", -1)[1];
    }

    private static String scopeOf(CommandRoute route) {
        String path = route.post().path();
        return areaOf(path) + ':' + (route.creates() ? "create" : path.substring(path.lastIndexOf('/') + 1));
    }
}
