package dev.bursar.core.query;

import dev.bursar.core.catalog.Product;
import dev.bursar.core.query.table.Rows;
import java.util.List;
import java.util.function.Function;

/**
 * A product's read side: the tables that one processor writes, and the queries that they answer.
 *
 * @param revision raised when a projection changes what it writes but not the shape of its rows; either rebuilds it
 * @param projections makes the objects with the {@code @EventHandler} methods
 * @param queries the objects with the {@code @QueryHandler} methods
 */
public record ReadModel(
        String name,
        int revision,
        Product product,
        List<Class<?>> tables,
        Function<Rows, List<Object>> projections,
        List<Object> queries) {}
