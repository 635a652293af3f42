package dev.bursar.feed.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import java.util.List;

/** Says who reads a product's events without being named in them. It runs as part of the feed's projection. */
public interface Audience {
    void on(Event event, Stamp stamp, Readership readers);

    /** Those that it keeps for itself, which become part of the feed's read model. */
    default List<Class<?>> tables() {
        return List.of();
    }
}
