package dev.bursar.core.catalog;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a path stands for, among templates such as {@code /offerings/{id}/claim}. */
public final class Routes<R> {
    private static final String PREFIX = "/v1/";

    public record Match<R>(R route, @Nullable String id) {}

    private final Map<String, R> byTemplate;

    public Routes(Collection<R> routes, Function<R, String> templateOf) {
        byTemplate = routes.stream().collect(Collectors.toUnmodifiableMap(templateOf, route -> route));
    }

    public @Nullable Match<R> match(String path) {
        if (!path.startsWith(PREFIX)) {
            return null;
        }
        String below = path.substring(PREFIX.length() - 1);
        R exact = below.indexOf('{') < 0 ? byTemplate.get(below) : null;
        if (exact != null) {
            return new Match<>(exact, null);
        }
        int idStart = below.indexOf('/', 1) + 1;
        if (idStart == 0 || idStart == below.length()) {
            return null;
        }
        int slash = below.indexOf('/', idStart);
        int idEnd = slash < 0 ? below.length() : slash;
        R route = byTemplate.get(below.substring(0, idStart) + "{id}" + below.substring(idEnd));
        return route == null ? null : new Match<>(route, below.substring(idStart, idEnd));
    }
}
