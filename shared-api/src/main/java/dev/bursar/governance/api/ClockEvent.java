package dev.bursar.governance.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import java.time.Instant;

public sealed interface ClockEvent extends Event {
    /** The only event whose time is before that of the one it follows, which is {@code logTime}. */
    @EventType("clock_reset")
    record ClockReset(String reason, Instant logTime) implements ClockEvent {}
}
