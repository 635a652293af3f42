package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultRequestView;
import org.jspecify.annotations.Nullable;

@Table(name = "vault_request", key = "vault, requestId", indexes = "vault, position")
record RequestRow(
        VaultId vault,
        String requestId,
        long position,
        Amount amount,
        @Nullable Label apiId,
        @Nullable Long calls,
        boolean refunded) {
    RequestRow afterRefund() {
        return new RequestRow(vault, requestId, position, amount, apiId, calls, true);
    }

    VaultRequestView view() {
        return new VaultRequestView(requestId, amount, apiId, calls, refunded);
    }
}
