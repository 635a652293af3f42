package dev.bursar.timelock.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of timelocks. */
public enum TimelockError implements ErrorCode {
    @Status(404)
    TimelockNotFound,
    @Status(409)
    TimelockClosed,
    @Status(409)
    TimeBoundNotMet,
    @Status(409)
    NotReclaimable,
    @Status(422)
    TooManyClaimants
}
