package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.NotFound;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every command. Routing, authority, batches and OpenAPI all come from here. */
public final class CommandCatalog {
    private static final List<CommandRoute> ALL = Arrays.stream(Product.values())
            .flatMap(product -> product.messages(Command.class)
                    .map(type -> new CommandRoute(product, type, type.getAnnotation(Post.class), Shape.of(type))))
            .toList();
    private static final Routes<CommandRoute> ROUTES =
            new Routes<>(ALL, route -> route.post().path());
    private static final Map<Class<?>, CommandRoute> BY_TYPE =
            ALL.stream().collect(Collectors.toUnmodifiableMap(CommandRoute::type, route -> route));

    private CommandCatalog() {}

    public static List<CommandRoute> all() {
        return ALL;
    }

    public static CommandRoute routeOf(Command command) {
        return requireNonNull(BY_TYPE.get(command.getClass()));
    }

    public static Routes.@Nullable Match<CommandRoute> find(String path) {
        return ROUTES.match(path);
    }

    public static Routes.Match<CommandRoute> match(String path) {
        return Refusal.unlessNull(
                find(path), NotFound, "No command has the route %s. /v3/api-docs lists them.", Binder.quote(path));
    }
}
