package dev.bursar.vesting.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of vesting. */
public enum VestingError implements ErrorCode {
    VestingNotFound(404, 2),
    NothingToClaim(409, 4),
    CancelNotAllowed(409, 5),
    AmendmentNotAllowed(409, 9),
    InvalidDuration(422, 7),
    InvalidCliff(422, 8);

    private final int status;
    private final @Nullable Integer number;

    VestingError(int status, @Nullable Integer number) {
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
