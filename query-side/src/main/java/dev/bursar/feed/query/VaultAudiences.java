package dev.bursar.feed.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.UsageBilled;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import java.util.Set;

/**
 * A vault's owner and its pool's owner read all its events. Usage is most of them, so it costs no lookup and no row
 * per vault: the pool's owner finds it under one topic for the whole pool, and the vault's owner either sent it or
 * follows the vault's source in the log.
 */
final class VaultAudiences {
    private final Rows rows;

    VaultAudiences(Rows rows) {
        this.rows = rows;
    }

    void addTopics(Event event, Stamp stamp, Set<String> topics) {
        if (event instanceof UsageBilled usage) {
            topics.add(Topics.audience(usage.postings().get(0).to().value()));
        } else if (event instanceof RevenuePoolCreated pool) {
            rows.put(new OwnersRow(stamp.source(), pool.owner(), pool.owner()));
            rows.put(new MemberRow(
                    pool.owner(), new RevenuePoolId(stamp.sourceId()).account().value()));
        } else if (event instanceof VaultEvent) {
            if (event instanceof VaultCreated vault) {
                rows.put(new OwnersRow(
                        stamp.source(),
                        vault.owner(),
                        rows.get(OwnersRow.class, vault.revenuePool().source()).owner()));
            }
            OwnersRow owners = rows.get(OwnersRow.class, stamp.source());
            topics.add(Topics.reader(owners.owner()));
            topics.add(Topics.reader(owners.poolOwner()));
            if (event instanceof VaultDepositorSet) {
                rows.put(MemberRow.ofWholeSource(owners.owner(), stamp.source()));
            }
        }
    }
}
