package dev.bursar.vault.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.Table;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.UsageBilled;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * A vault's owner and its pool's owner read all its events. Usage is most of them, so it costs no lookup and no row per
 * vault: the pool's owner finds it under one topic for the whole pool, and the vault's owner either sent it or follows
 * the vault's source in the log.
 */
@Component
@Ignores({
    // These need no more than every event of a vault gets, and a pool's own events name their readers.
    RevenuePoolEvent.RevenuePoolDistributed.class,
    RevenuePoolEvent.RevenuePoolDeposited.class,
    RevenuePoolEvent.RevenuePoolPriceSet.class,
    VaultEvent.ReserveEvent.class,
    VaultEvent.VaultPricesAccepted.class,
    VaultEvent.VaultBalanceLow.class,
    VaultEvent.VaultLowBalanceSet.class,
    VaultEvent.MetadataWritten.class,
    VaultEvent.VaultCounterReset.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultPriceSet.class,
    VaultEvent.VaultQuotaSet.class,
    VaultEvent.VaultRefunded.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class
})
final class VaultAudience implements Audience {
    /** The owner of a pool, or the owners of a vault and of its pool. */
    @Table(name = "feed_owners", key = "source")
    record OwnersRow(String source, PartyId owner, PartyId poolOwner) {}

    @Override
    public List<Class<?>> tables() {
        return List.of(OwnersRow.class);
    }

    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        Rows rows = readers.rows();
        if (event instanceof UsageBilled usage && !usage.postings().isEmpty()) {
            readers.admitGroup(usage.postings().get(0).to().value());
        } else if (event instanceof RevenuePoolCreated pool) {
            rows.put(new OwnersRow(stamp.source(), pool.owner(), pool.owner()));
            readers.join(
                    pool.owner(), new RevenuePoolId(stamp.sourceId()).account().value());
        } else if (event instanceof VaultEvent) {
            if (event instanceof VaultCreated vault) {
                rows.put(new OwnersRow(
                        stamp.source(),
                        vault.owner(),
                        rows.get(OwnersRow.class, vault.revenuePool().source()).owner()));
            }
            OwnersRow owners = rows.get(OwnersRow.class, stamp.source());
            readers.admit(owners.owner());
            readers.admit(owners.poolOwner());
            if (event instanceof VaultDepositorSet) {
                readers.follow(owners.owner(), stamp.source());
            }
        }
    }
}
