package dev.bursar.server.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent.UsageBilled;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultId;

/** A revenue pool holds its vaults' deducts and charges, less refunds and distributions. */
final class RevenuePoolInvariant implements Invariant {
    private final Keyed<RevenuePoolId, AssetId> assets;
    private final Keyed<VaultId, RevenuePoolId> poolsByVault;
    private final Liabilities liabilities;

    RevenuePoolInvariant(Scratch scratch, Liabilities liabilities) {
        this.assets = scratch.keyed("revenue pools", AssetId.class);
        this.poolsByVault = scratch.keyed("vaults", RevenuePoolId.class);
        this.liabilities = liabilities;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RevenuePoolCreated e) {
            assets.put(new RevenuePoolId(stamp.sourceId()), e.asset());
        } else if (event instanceof RevenuePoolDistributed e) {
            add(new RevenuePoolId(stamp.sourceId()), e.amount().negate());
        } else if (event instanceof VaultCreated e) {
            poolsByVault.put(new VaultId(stamp.sourceId()), e.revenuePool());
        } else if (event instanceof UsageBilled e) {
            add(poolsByVault.get(new VaultId(stamp.sourceId())), e.amount());
        } else if (event instanceof VaultRefunded e) {
            add(poolsByVault.get(new VaultId(stamp.sourceId())), e.amount().negate());
        }
    }

    private void add(RevenuePoolId pool, Amount change) {
        liabilities.add(pool, assets.get(pool), change);
    }
}
