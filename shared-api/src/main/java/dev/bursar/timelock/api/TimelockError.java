package dev.bursar.timelock.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of timelocks. */
public enum TimelockError implements ErrorCode {
    TimelockNotFound(404, null),
    TimelockClosed(409, null),
    TimeBoundNotMet(409, null),
    NotReclaimable(409, null),
    TooManyClaimants(422, null);

    private final int status;
    private final @Nullable Integer number;

    TimelockError(int status, @Nullable Integer number) {
        this.status = status;
        this.number = number;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return number;
    }
}
