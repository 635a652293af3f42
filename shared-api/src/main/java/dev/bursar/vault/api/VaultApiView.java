package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import org.jspecify.annotations.Nullable;

/** The price is the one that a charge would take now, for every {@code perCalls} calls. */
public record VaultApiView(
        Label apiId,
        @Nullable Amount price,
        long count,
        @Nullable Long quota,
        long perCalls,
        Amount carry) {
    public VaultApiView(Label apiId, @Nullable Amount price, long count, @Nullable Long quota) {
        this(apiId, price, count, quota, 1, Amount.ZERO);
    }
}
