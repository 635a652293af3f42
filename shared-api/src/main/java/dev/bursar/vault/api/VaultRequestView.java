package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import org.jspecify.annotations.Nullable;

public record VaultRequestView(
        String requestId,
        Amount amount,
        @Nullable Label apiId,
        @Nullable Long calls,
        boolean refunded) {}
