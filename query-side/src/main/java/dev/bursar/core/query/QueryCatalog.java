package dev.bursar.core.query;

import static dev.bursar.core.api.CommonError.NotFound;
import static java.util.Comparator.comparing;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.ServedPaths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.stereotype.Component;

/** Every query that has a route, found on the beans that handle them. */
@Component
public final class QueryCatalog implements ServedPaths {
    private final List<QueryRoute> all;
    private final Routes<QueryRoute> routes;

    QueryCatalog(ListableBeanFactory beans, Catalog catalog) {
        all = Arrays.stream(beans.getBeanDefinitionNames())
                .<Class<?>>map(name -> beans.getType(name, false))
                .filter(type -> type != null && type.getPackageName().endsWith(".query"))
                .flatMap(handlers -> QueryRoute.of(catalog.productOf(handlers), handlers))
                .sorted(comparing(route -> route.get().path()))
                .toList();
        routes = new Routes<>(all, route -> route.get().path());
    }

    public List<QueryRoute> all() {
        return all;
    }

    @Override
    public Stream<String> paths() {
        return all.stream().map(route -> route.get().path());
    }

    public Routes.Match<QueryRoute> match(String path) {
        return Refusal.unlessNull(
                routes.match(path),
                NotFound,
                "No query has the route %s. /v3/api-docs lists them.",
                Binder.quote(path));
    }

    public Routes.@Nullable Match<QueryRoute> find(String path) {
        return routes.match(path);
    }
}
