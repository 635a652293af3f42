package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultState;
import org.jspecify.annotations.Nullable;

@Table(
        name = "vault",
        key = "id",
        indexes = {
            "position",
            "owner, position",
            "revenuePool, position",
            "poolOwner, position",
            "allowedDepositor, position"
        })
record VaultRow(
        VaultId id,
        long position,
        long changedAt,
        PartyId owner,
        RevenuePoolId revenuePool,
        PartyId poolOwner,
        @Nullable PartyId allowedDepositor,
        VaultState state,
        @Nullable Amount lowBalance,
        boolean pricesAccepted) {
    static VaultRow opened(VaultState state, long position, RevenuePoolRow pool) {
        return new VaultRow(
                state.id(),
                position,
                position,
                state.owner(),
                pool.id(),
                pool.owner(),
                null,
                state,
                null,
                pool.priceCount() > 0);
    }

    VaultRow changed(long at, VaultState next, @Nullable Amount mark, boolean accepted) {
        return new VaultRow(
                id, position, at, owner, revenuePool, poolOwner, next.allowedDepositor(), next, mark, accepted);
    }
}
