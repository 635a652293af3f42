package dev.bursar.core.command.index;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;

/**
 * Keeps indexes in step with the log. It sees each event as it is staged, and reads nothing but events and rows.
 * One that reads what another derives from the same event needs a later {@code @Order}; those with none come last.
 */
public interface Indexer {
    void on(Event event, Stamp stamp);
}
