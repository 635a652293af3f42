package dev.bursar.core.catalog;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Every event type, by its name in the log. */
@Component
public final class EventCatalog {
    private final Map<String, Class<? extends Event>> byName;

    public EventCatalog(List<Product> products) {
        byName = products.stream()
                .flatMap(product -> product.messages(Event.class))
                .collect(Collectors.toUnmodifiableMap(type -> typeOf(type).value(), type -> type));
    }

    public static EventType typeOf(Class<? extends Event> event) {
        return event.getAnnotation(EventType.class);
    }

    public Map<String, Class<? extends Event>> byName() {
        return byName;
    }

    public Class<? extends Event> classOf(String name, int revision) {
        Class<? extends Event> type = byName.get(name);
        if (type == null || typeOf(type).revision() != revision) {
            throw new IllegalStateException(
                    "The log holds revision %d of %s, which this release does not know".formatted(revision, name));
        }
        return type;
    }
}
