package dev.bursar.vault.api;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import org.jspecify.annotations.Nullable;

/** A vault as its events leave it. Its balance is the ledger's. */
public record VaultState(
        VaultId id,
        PartyId owner,
        AssetId asset,
        RevenuePoolId revenuePool,
        @Nullable PartyId allowedDepositor) {
    public static VaultState of(VaultId id, VaultCreated e) {
        return new VaultState(id, e.owner(), e.asset(), e.revenuePool(), null);
    }

    public VaultState after(VaultDepositorSet e) {
        return new VaultState(id, owner, asset, revenuePool, e.depositor());
    }
}
