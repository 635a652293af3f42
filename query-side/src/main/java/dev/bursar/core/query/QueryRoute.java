package dev.bursar.core.query;

import dev.bursar.core.api.Get;
import dev.bursar.core.catalog.Product;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

/** What the catalog knows of one query. */
public record QueryRoute(Product product, Class<?> type, Get get, Type answer) {
    static Stream<QueryRoute> of(Product product, Class<?> handlers) {
        return Arrays.stream(handlers.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(QueryHandler.class)
                        && method.getParameterTypes()[0].isAnnotationPresent(Get.class))
                .map(method -> new QueryRoute(
                        product,
                        method.getParameterTypes()[0],
                        method.getParameterTypes()[0].getAnnotation(Get.class),
                        method.getGenericReturnType()));
    }

    public String name() {
        return type.getSimpleName();
    }

    /** The type of a list's items, or null if the answer is no list. */
    public @Nullable Type itemType() {
        return answer instanceof ParameterizedType page ? page.getActualTypeArguments()[0] : null;
    }
}
