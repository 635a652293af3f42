package dev.bursar.offering.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stretch of time, both ends included. */
public record Window(Instant start, Instant end) {
    /** A window that was never set is open. */
    public static boolean isOpen(@Nullable Window window, Instant now) {
        return window == null || !(now.isBefore(window.start) || now.isAfter(window.end));
    }

    @Override
    public String toString() {
        return "from " + start + " to " + end;
    }
}
