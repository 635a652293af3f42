package dev.bursar.core.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.LoggedEvent;
import java.util.function.Consumer;

/** The stored events, as the writer's transaction sees them. */
public interface History {
    void forEach(String source, long after, Consumer<LoggedEvent> action);

    /** The position must be within the log. */
    Event at(long position);
}
