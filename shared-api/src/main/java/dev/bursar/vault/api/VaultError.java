package dev.bursar.vault.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

/** The codes of vaults and revenue pools. */
public enum VaultError implements ErrorCode {
    @Status(404)
    VaultNotFound,
    @Status(404)
    RevenuePoolNotFound,
    @Status(404)
    RequestNotFound,
    @Status(404)
    MetadataNotFound,
    @Status(value = 409, number = 1)
    LimitReached,
    @Status(value = 409, number = 29)
    DuplicateRequestId,
    @Status(409)
    PriceNotSet,
    @Status(409)
    AlreadyRefunded,
    @Status(409)
    HoldNotExpired,
    @Status(422)
    AssetMismatch,
    @Status(value = 422, number = 16)
    MetadataTooLarge
}
