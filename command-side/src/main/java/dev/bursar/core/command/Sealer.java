package dev.bursar.core.command;

import dev.bursar.core.api.Event;

/** Takes out of an event what the log must not hold for good. */
public interface Sealer {
    /** The event as it may be stored at this position. */
    Event seal(Event event, long position);
}
