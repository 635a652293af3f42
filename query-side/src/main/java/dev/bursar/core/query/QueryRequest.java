package dev.bursar.core.query;

import static dev.bursar.core.api.CommonError.InvalidValue;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.query.table.Paging;
import org.jspecify.annotations.Nullable;

/** A query as read from a request. */
public record QueryRequest(Object query, Paging paging, boolean eventual) {

    /** The parameters that every query takes. */
    public record Options(@Default("strong") Consistency consistency) {}

    /** Those that every list takes. */
    public record ListOptions(
            @Default("" + Paging.DEFAULT_LIMIT) long limit,
            @OwnLimit @Nullable String cursor) {}

    public enum Consistency {
        strong,
        eventual
    }

    /** A query that no caller pages through. */
    public static QueryRequest of(Object query) {
        return new QueryRequest(query, new Paging("", Paging.DEFAULT_LIMIT, null), false);
    }

    public static QueryRequest read(Routes.Match<QueryRoute> match, Parameters parameters) {
        QueryRoute route = match.route();
        Options options = parameters.take(Options.class);
        ListOptions list = route.itemType() == null
                ? new ListOptions(Paging.DEFAULT_LIMIT, null)
                : parameters.take(ListOptions.class);
        Object query = parameters.takeLast(route.type(), match.id());
        Limits.requireAtLeast(list.limit(), 1, InvalidValue, "limit");
        Paging paging = new Paging(
                route.get().path(), (int) Math.min(list.limit(), route.get().maxLimit()), list.cursor());
        return new QueryRequest(query, paging, options.consistency() == Consistency.eventual);
    }

    public QueryRequest newestFirst() {
        return new QueryRequest(query, new Paging(paging.list(), paging.limit(), paging.cursor(), true), eventual);
    }
}
