package dev.bursar.core.catalog;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every event type, by its name in the log. */
public final class EventCatalog {
    private static final Map<String, Class<? extends Event>> BY_NAME = Arrays.stream(Product.values())
            .flatMap(product -> product.messages(Event.class))
            .collect(Collectors.toUnmodifiableMap(type -> typeOf(type).value(), type -> type));

    private EventCatalog() {}

    public static Map<String, Class<? extends Event>> byName() {
        return BY_NAME;
    }

    public static List<Class<? extends Event>> of(Product product) {
        return product.messages(Event.class).toList();
    }

    public static EventType typeOf(Class<? extends Event> event) {
        return event.getAnnotation(EventType.class);
    }

    public static Class<? extends Event> classOf(String name, int revision) {
        Class<? extends Event> type = BY_NAME.get(name);
        if (type == null || typeOf(type).revision() != revision) {
            throw new IllegalStateException(
                    "The log holds revision %d of %s, which this release does not know".formatted(revision, name));
        }
        return type;
    }
}
