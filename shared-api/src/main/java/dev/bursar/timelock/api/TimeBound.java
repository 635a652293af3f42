package dev.bursar.timelock.api;

import java.time.Instant;

/** When a timelock may be claimed. Both kinds include their own second. */
public record TimeBound(Kind kind, Instant timestamp) {
    public enum Kind {
        Before,
        After
    }

    public boolean holdsAt(Instant now) {
        return kind == Kind.Before ? !now.isAfter(timestamp) : !now.isBefore(timestamp);
    }

    /** Whether it will never hold again. */
    public boolean hasLapsedAt(Instant now) {
        return kind == Kind.Before && !holdsAt(now);
    }

    @Override
    public String toString() {
        return (kind == Kind.Before ? "until " : "from ") + timestamp;
    }
}
