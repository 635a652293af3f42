package dev.bursar.vault.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.MetadataWritten;
import dev.bursar.vault.api.VaultEvent.MeterEvent;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultState;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

/** A deduct costs no lookup here, and one appended row if it has a request id. */
@Component
@ProcessingGroup(VaultReadModel.NAME)
@Ignores({
    RevenuePoolEvent.RevenuePoolDistributed.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class
}) // They only move money, which the ledger shows.
final class VaultProjection {
    private final Rows rows;

    VaultProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(RevenuePoolCreated event, Stamp stamp) {
        rows.put(new RevenuePoolRow(
                new RevenuePoolId(stamp.sourceId()), stamp.position(), event.owner(), event.asset()));
    }

    @EventHandler
    void on(VaultCreated event, Stamp stamp) {
        PartyId poolOwner = rows.get(RevenuePoolRow.class, event.revenuePool()).owner();
        rows.put(VaultRow.of(stamp.position(), stamp.position(), poolOwner, VaultState.of(vaultOf(stamp), event)));
    }

    @EventHandler
    void on(VaultDepositorSet event, Stamp stamp) {
        VaultRow row = rows.get(VaultRow.class, vaultOf(stamp));
        rows.put(VaultRow.of(
                row.position(), stamp.position(), row.poolOwner(), row.state().after(event)));
    }

    @EventHandler
    void on(VaultDeducted event, Stamp stamp) {
        if (event.requestId() != null) {
            rows.append(new RequestRow(vaultOf(stamp), event.requestId(), event.amount(), null, null, false));
        }
    }

    @EventHandler
    void on(VaultCharged event, Stamp stamp) {
        if (event.requestId() != null) {
            rows.append(new RequestRow(
                    vaultOf(stamp), event.requestId(), event.amount(), event.apiId(), event.calls(), false));
        }
        moveMeter(event, stamp);
    }

    @EventHandler
    void on(VaultRefunded event, Stamp stamp) {
        rows.put(new RequestRow(vaultOf(stamp), event.requestId(), event.amount(), event.apiId(), event.calls(), true));
        moveMeter(event, stamp);
    }

    @EventHandler
    void moveMeter(MeterEvent event, Stamp stamp) {
        Label api = event.apiId();
        if (api != null) {
            VaultId vault = vaultOf(stamp);
            rows.put(new ApiRow(vault, api, ApiRow.meterOf(vault, api, rows).after(event)));
        }
    }

    @EventHandler
    void on(MetadataWritten event, Stamp stamp) {
        rows.put(new VaultMetadataRow(vaultOf(stamp), event.offeringId(), event.metadata()));
    }

    private static VaultId vaultOf(Stamp stamp) {
        return new VaultId(stamp.sourceId());
    }
}
