package dev.bursar.vault.query;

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
        VaultState state) {
    static VaultRow of(long position, long changedAt, PartyId poolOwner, VaultState state) {
        return new VaultRow(
                state.id(),
                position,
                changedAt,
                state.owner(),
                state.revenuePool(),
                poolOwner,
                state.allowedDepositor(),
                state);
    }
}
