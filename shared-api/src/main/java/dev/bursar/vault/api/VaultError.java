package dev.bursar.vault.api;

import dev.bursar.core.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The codes of vaults and revenue pools. */
public enum VaultError implements ErrorCode {
    VaultNotFound(404, null),
    RevenuePoolNotFound(404, null),
    RequestNotFound(404, null),
    MetadataNotFound(404, null),
    LimitReached(409, 1),
    DuplicateRequestId(409, 29),
    PriceNotSet(409, null),
    AlreadyRefunded(409, null),
    AssetMismatch(422, null),
    MetadataTooLarge(422, 16);

    private final int status;
    private final @Nullable Integer number;

    VaultError(int status, @Nullable Integer number) {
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
