package dev.bursar.core.command;

import dev.bursar.core.log.LoggedEvent;
import java.util.function.Consumer;

/** The stored events of one source. */
public interface History {
    void forEach(String source, long after, Consumer<LoggedEvent> action);
}
