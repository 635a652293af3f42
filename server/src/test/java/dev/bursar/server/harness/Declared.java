package dev.bursar.server.harness;

import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.core.query.ReadModels;
import dev.bursar.server.cli.StoreTools;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** What the products declare, and the tools that work on a stopped store. */
public final class Declared {
    private static final ApplicationContext BEANS = new AnnotationConfigApplicationContext(StoreTools.class);

    public static final Catalog CATALOG = bean(Catalog.class);
    public static final QueryCatalog QUERIES = bean(QueryCatalog.class);
    public static final ReadModels READ_MODELS = bean(ReadModels.class);

    private Declared() {}

    public static <T> T bean(Class<T> type) {
        return BEANS.getBean(type);
    }

    public static <T> List<T> beans(Class<T> type) {
        return BEANS.getBeanProvider(type).orderedStream().toList();
    }
}
