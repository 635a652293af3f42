package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.vault.api.VaultId;
import org.jspecify.annotations.Nullable;

@Table(name = "vault_request", key = "vault, requestId")
record RequestRow(
        VaultId vault,
        String requestId,
        Amount amount,
        @Nullable Label apiId,
        @Nullable Long calls,
        boolean refunded) {}
