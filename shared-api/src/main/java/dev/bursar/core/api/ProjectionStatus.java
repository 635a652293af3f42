package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** The lag is in positions. A model that the rest of the log holds nothing for has none. */
public record ProjectionStatus(
        String name,
        long position,
        long lag,
        ProjectionState status,
        @Nullable String error) {
    public enum ProjectionState {
        Live,
        Rebuilding,
        Failed
    }

    public boolean isCaughtUp() {
        return lag == 0 && status == ProjectionState.Live;
    }
}
