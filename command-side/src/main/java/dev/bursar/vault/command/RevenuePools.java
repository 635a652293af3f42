package dev.bursar.vault.command;

import static dev.bursar.vault.api.VaultRelation.POOL_OWNER;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultId;
import org.springframework.stereotype.Component;

/** Each pool's owner and asset, and which pool each vault pays into. None of it ever changes. */
@Component
@Selective
final class RevenuePools implements Indexer, Relations<VaultId> {
    private final Index<RevenuePoolCreated> pools;
    private final Index<RevenuePoolId> byVault;

    RevenuePools(Indexes indexes) {
        pools = indexes.index("revenue-pool", RevenuePoolCreated.class);
        byVault = indexes.index("vault-pool", RevenuePoolId.class);
    }

    RevenuePoolCreated get(RevenuePoolId id) {
        return pools.get(Key.of(id));
    }

    @Override
    public boolean holds(String relation, PartyId party, VaultId id) {
        return relation.equals(POOL_OWNER)
                && party.equals(get(byVault.get(Key.of(id))).owner());
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof RevenuePoolCreated e) {
            pools.put(Key.of(stamp.sourceId()), e);
        } else if (event instanceof VaultCreated e) {
            byVault.put(Key.of(stamp.sourceId()), e.revenuePool());
        }
    }
}
