package dev.bursar.hold.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of holds. */
public enum HoldError implements ErrorCode {
    @Status(404)
    HoldNotFound,
    @Status(409)
    HoldClosed,
    @Status(409)
    HoldExpired,
    @Status(409)
    HoldNotExpired
}
