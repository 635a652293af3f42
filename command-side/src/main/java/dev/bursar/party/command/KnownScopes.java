package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.ServedPaths;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Every scope that the routes give a meaning to. */
@Component
final class KnownScopes {
    /** Found on first use, since what serves a route needs the command side. */
    private final Supplier<NavigableSet<String>> all;

    KnownScopes(CommandCatalog commands, ObjectProvider<ServedPaths> others) {
        all = SingletonSupplier.of(() -> gather(commands, others.stream().toList()));
    }

    void requireKnown(List<String> scopes) {
        for (String scope : scopes) {
            if (!all.get().contains(scope)) {
                throw new Refusal(
                        InvalidValue,
                        "%s holds %s, which is no scope. Choose from %s.",
                        field("scopes"),
                        Binder.quote(scope),
                        nearest(scope));
            }
        }
    }

    /** Those of its collection, or else the collections. */
    private List<String> nearest(String unknown) {
        String prefix = unknown.split(":", 2)[0] + ':';
        List<String> verbs =
                all.get().stream().filter(scope -> scope.startsWith(prefix)).toList();
        return verbs.isEmpty()
                ? all.get().stream().filter(scope -> !scope.contains(":")).toList()
                : verbs;
    }

    private static NavigableSet<String> gather(CommandCatalog catalog, List<ServedPaths> others) {
        List<String> commands = Stream.concat(
                        catalog.all().stream().map(route -> route.post().path()),
                        others.stream().flatMap(ServedPaths::commandPaths))
                .toList();
        NavigableSet<String> scopes = new TreeSet<>(List.of(Scopes.READ));
        commands.forEach(path -> scopes.add(Scopes.ofCommand(path)));
        Stream.concat(commands.stream(), others.stream().flatMap(ServedPaths::paths))
                .forEach(path -> {
                    scopes.add(Scopes.collectionOf(path));
                    scopes.add(Scopes.ofQuery(path));
                });
        return scopes;
    }
}
