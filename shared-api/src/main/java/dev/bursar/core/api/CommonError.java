package dev.bursar.core.api;

import static dev.bursar.core.api.ErrorCategory.WRONG_STATE;

/** The codes that any route may answer. */
public enum CommonError implements ErrorCode {
    @Status(400)
    MalformedRequest,
    @Status(400)
    InvalidCursor,
    @Status(401)
    Unauthenticated,
    @Status(403)
    Unauthorized,
    @Status(403)
    NotAdmin,
    @Status(403)
    MultisigRequired,
    @Status(403)
    ScopeMissing,
    @Status(403)
    PartySuspended,
    @Status(404)
    NotFound,
    @Status(404)
    PartyNotFound,
    @Status(404)
    AssetNotFound,
    @Status(404)
    KeyNotFound,
    @Status(404)
    LinkNotFound,
    @Status(404)
    EventNotFound,
    @Status(404)
    ReversalNotFound,
    @Status(409)
    AlreadyExists,
    @Status(409)
    InsufficientFunds,
    @Status(409)
    InDebt,
    @Status(409)
    NoDebt,
    @Status(409)
    NotReversible,
    @Status(409)
    AlreadyReversed,
    @Status(value = 409, category = WRONG_STATE)
    ContractPaused,
    @Status(value = 409, category = WRONG_STATE)
    ContractFrozen,
    @Status(409)
    IdempotencyKeyReused,
    @Status(value = 409, category = WRONG_STATE)
    SandboxOnly,
    @Status(413)
    RequestTooLarge,
    @Status(422)
    InvalidAmount,
    @Status(422)
    InvalidValue,
    @Status(422)
    Overflow,
    @Status(422)
    ImportRejected,
    @Status(429)
    RateLimited,
    @Status(500)
    InternalError,
    @Status(503)
    Overloaded,
    @Status(503)
    ReadModelBehind,
    @Status(503)
    StoreUnavailable,
    @Status(value = 503, category = WRONG_STATE)
    ClockWrong
}
