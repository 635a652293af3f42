package dev.bursar.core.command.index;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;

/** Keeps indexes in step with the log. It sees each event as it is staged, and reads nothing but events and rows. */
public interface Indexer {
    void on(Event event, Stamp stamp);
}
