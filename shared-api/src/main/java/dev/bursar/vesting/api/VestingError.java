package dev.bursar.vesting.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of vesting. */
public enum VestingError implements ErrorCode {
    @Status(value = 404, number = 2)
    VestingNotFound,
    @Status(value = 409, number = 4)
    NothingToClaim,
    @Status(value = 409, number = 5)
    CancelNotAllowed,
    @Status(value = 409, number = 9, category = WRONG_STATE)
    AmendmentNotAllowed,
    @Status(value = 422, number = 7)
    InvalidDuration,
    @Status(value = 422, number = 8)
    InvalidCliff
}
