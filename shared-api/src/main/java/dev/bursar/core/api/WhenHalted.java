package dev.bursar.core.api;

/** What a pause or a freeze of the installation does to a command. */
public enum WhenHalted {
    /** Refused while paused or frozen. */
    STOPS,
    /** Takes out what is already the caller's: refused while paused, but not while frozen. */
    EXIT,
    /** Never refused. */
    RUNS
}
