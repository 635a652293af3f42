package dev.bursar.feed.query;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import org.springframework.stereotype.Component;

/** Whether the event list would show a reader one event. */
@Component
public record EventRights(EventLog log, EventCatalog events) {
    public boolean mayRead(Reader reader, long position, Views views) {
        return !new EventSelection(reader, views, log, events)
                .first(position - 1, position, 1)
                .isEmpty();
    }
}
