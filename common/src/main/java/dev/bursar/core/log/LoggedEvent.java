package dev.bursar.core.log;

import dev.bursar.core.api.Event;

/**
 * An event of the log.
 *
 * @param commit the position of the last event of its command or atomic batch
 */
public record LoggedEvent(Stamp stamp, long commit, Event data, EventLine line) {
    public long position() {
        return stamp.position();
    }
}
