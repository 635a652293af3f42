package dev.bursar.core.log;

import dev.bursar.core.api.Target;
import java.time.Instant;

/** Where, when and by whom an event happened. */
public record Stamp(long position, String source, Instant time, Caller caller) {
    /** The id of the thing that the event happened to. */
    public String sourceId() {
        return Target.idIn(source);
    }
}
