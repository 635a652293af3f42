package dev.bursar.core.console.screen;

import java.util.Locale;

/** What a status or a message means to its reader. */
public enum Tone {
    /** Finished well, or in order. */
    GOOD,
    /** Failed, overdue or at risk. */
    BAD,
    /** Needs attention soon. */
    WARNING,
    /** Under way. */
    GOING,
    /** Ended, or of no weight. */
    NEUTRAL;

    public String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
