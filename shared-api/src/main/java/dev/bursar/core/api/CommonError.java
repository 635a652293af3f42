package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** The codes that any route may answer. */
public enum CommonError implements ErrorCode {
    MalformedRequest(400),
    InvalidCursor(400),
    Unauthenticated(401),
    Unauthorized(403),
    NotAdmin(403),
    MultisigRequired(403),
    NotFound(404),
    PartyNotFound(404),
    AssetNotFound(404),
    KeyNotFound(404),
    AlreadyExists(409),
    InsufficientFunds(409),
    ContractPaused(409),
    ContractFrozen(409),
    IdempotencyKeyReused(409),
    SandboxOnly(409),
    RequestTooLarge(413),
    InvalidAmount(422),
    InvalidValue(422),
    Overflow(422),
    ImportRejected(422),
    RateLimited(429),
    InternalError(500),
    Overloaded(503),
    ReadModelBehind(503),
    StoreUnavailable(503);

    private final int status;

    CommonError(int status) {
        this.status = status;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public @Nullable Integer number() {
        return null;
    }
}
