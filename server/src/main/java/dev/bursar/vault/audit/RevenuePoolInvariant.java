package dev.bursar.vault.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDeposited;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.UsageBilled;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultReserveId;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * A revenue pool holds its deposits and its vaults' deducts and charges, less refunds and distributions. A vault's
 * reserve account holds its open reserves.
 */
@Component
@Ignores({
    RevenuePoolEvent.RevenuePoolPriceSet.class,
    VaultEvent.VaultPricesAccepted.class,
    VaultEvent.VaultLowBalanceSet.class,
    VaultEvent.VaultBalanceLow.class,
    VaultEvent.VaultDepositorSet.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class,
    VaultEvent.VaultPriceSet.class,
    VaultEvent.VaultQuotaSet.class,
    VaultEvent.VaultCounterReset.class,
    VaultEvent.MetadataWritten.class
})
final class RevenuePoolInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        Keyed<RevenuePoolId, AssetId> assets = scratch.keyed("revenue pools", AssetId.class);
        Keyed<VaultId, RevenuePoolId> poolsByVault = scratch.keyed("vaults", RevenuePoolId.class);
        BiConsumer<RevenuePoolId, Amount> add = (pool, change) -> liabilities.add(pool, assets.get(pool), change);
        Consumer<Amount> reserve = change -> liabilities.add(
                new VaultReserveId(stamp.sourceId()),
                assets.get(poolsByVault.get(new VaultId(stamp.sourceId()))),
                change);
        if (event instanceof RevenuePoolCreated e) {
            assets.put(new RevenuePoolId(stamp.sourceId()), e.asset());
        } else if (event instanceof RevenuePoolDistributed e) {
            add.accept(new RevenuePoolId(stamp.sourceId()), e.amount().negate());
        } else if (event instanceof RevenuePoolDeposited e) {
            add.accept(new RevenuePoolId(stamp.sourceId()), e.amount());
        } else if (event instanceof VaultReserved e) {
            reserve.accept(e.amount());
        } else if (event instanceof VaultReserveReleased e) {
            reserve.accept(e.amount().negate());
        } else if (event instanceof VaultCreated e) {
            poolsByVault.put(new VaultId(stamp.sourceId()), e.revenuePool());
        } else if (event instanceof UsageBilled e) {
            add.accept(poolsByVault.get(new VaultId(stamp.sourceId())), e.amount());
        } else if (event instanceof VaultRefunded e) {
            add.accept(
                    poolsByVault.get(new VaultId(stamp.sourceId())), e.amount().negate());
        }
    }

    @Override
    public boolean exempts(ContractId contract) {
        return contract instanceof VaultId;
    }
}
