package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.NotFound;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every command, by its route and by its type. */
@Component
public final class CommandCatalog {
    private final List<CommandRoute> all;
    private final Routes<CommandRoute> routes;
    private final Map<Class<?>, CommandRoute> byType;

    public CommandCatalog(List<Product> products) {
        List<CommandRoute> declared = products.stream()
                .flatMap(product -> product.messages(Command.class).map(type -> CommandRoute.of(product, type)))
                .toList();
        all = declared.stream().filter(route -> !route.post().internal()).toList();
        routes = new Routes<>(all, route -> route.post().path());
        byType = declared.stream().collect(Collectors.toUnmodifiableMap(CommandRoute::type, route -> route));
    }

    /** Those that have a route. */
    public List<CommandRoute> all() {
        return all;
    }

    public CommandRoute routeOf(Class<? extends Command> command) {
        return requireNonNull(byType.get(command), command::getName);
    }

    public Routes.@Nullable Match<CommandRoute> find(String path) {
        return routes.match(path);
    }

    public Routes.Match<CommandRoute> match(String path) {
        return Refusal.unlessNull(
                find(path), NotFound, "No command has the route %s. /v3/api-docs lists them.", Binder.quote(path));
    }
}
