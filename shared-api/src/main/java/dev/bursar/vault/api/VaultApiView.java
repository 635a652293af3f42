package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import org.jspecify.annotations.Nullable;

public record VaultApiView(
        Label apiId,
        @Nullable Amount price,
        long count,
        @Nullable Long quota) {}
