package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolPriceSet;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.SellerPrice;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.MetadataWritten;
import dev.bursar.vault.api.VaultEvent.MeterEvent;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultLowBalanceSet;
import dev.bursar.vault.api.VaultEvent.VaultPricesAccepted;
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
    RevenuePoolEvent.RevenuePoolDeposited.class,
    VaultEvent.ReserveEvent.class,
    VaultEvent.VaultBalanceLow.class,
    RevenuePoolEvent.RevenuePoolDistributed.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class
}) // The ledger shows their money, and reserves have a projection of their own.
final class VaultProjection {
    private final Rows rows;

    VaultProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(RevenuePoolCreated event, Stamp stamp) {
        rows.put(new RevenuePoolRow(
                new RevenuePoolId(stamp.sourceId()), stamp.position(), event.owner(), event.asset(), 0));
    }

    @EventHandler
    void on(RevenuePoolPriceSet event, Stamp stamp) {
        RevenuePoolRow pool = rows.get(RevenuePoolRow.class, stamp.sourceId());
        rows.put(new RevenuePoolRow(
                pool.id(), pool.position(), pool.owner(), pool.asset(), pool.priceCount() + event.pricesAdded()));
        Amount price = event.price();
        if (price == null) {
            rows.remove(SellerPriceRow.class, pool.id(), event.apiId());
        } else {
            SellerPriceRow before = rows.find(SellerPriceRow.class, pool.id(), event.apiId());
            rows.put(new SellerPriceRow(
                    pool.id(),
                    event.apiId(),
                    before == null ? stamp.position() : before.position(),
                    new SellerPrice(price, event.perCalls(), stamp.position())));
        }
    }

    @EventHandler
    void on(VaultCreated event, Stamp stamp) {
        RevenuePoolRow pool = rows.get(RevenuePoolRow.class, event.revenuePool());
        rows.put(VaultRow.opened(VaultState.of(vaultOf(stamp), event), stamp.position(), pool));
    }

    @EventHandler
    void on(VaultDepositorSet event, Stamp stamp) {
        VaultRow row = rows.get(VaultRow.class, vaultOf(stamp));
        rows.put(row.changed(stamp.position(), row.state().after(event), row.lowBalance(), row.pricesAccepted()));
    }

    @EventHandler
    void on(VaultLowBalanceSet event, Stamp stamp) {
        VaultRow row = rows.get(VaultRow.class, vaultOf(stamp));
        rows.put(row.changed(stamp.position(), row.state(), event.amount(), row.pricesAccepted()));
    }

    @EventHandler
    void on(VaultPricesAccepted event, Stamp stamp) {
        VaultRow row = rows.get(VaultRow.class, vaultOf(stamp));
        rows.put(row.changed(stamp.position(), row.state(), row.lowBalance(), true));
    }

    @EventHandler
    void on(VaultDeducted event, Stamp stamp) {
        if (event.requestId() != null) {
            rows.append(new RequestRow(
                    vaultOf(stamp), event.requestId(), stamp.position(), event.amount(), null, null, false));
        }
    }

    @EventHandler
    void on(VaultCharged event, Stamp stamp) {
        if (event.requestId() != null) {
            rows.append(new RequestRow(
                    vaultOf(stamp),
                    event.requestId(),
                    stamp.position(),
                    event.amount(),
                    event.apiId(),
                    event.calls(),
                    false));
        }
        moveMeter(event, stamp);
    }

    @EventHandler
    void on(VaultRefunded event, Stamp stamp) {
        rows.put(rows.get(RequestRow.class, vaultOf(stamp), event.requestId()).afterRefund());
        moveMeter(event, stamp);
    }

    @EventHandler
    void moveMeter(MeterEvent event, Stamp stamp) {
        Label api = event.apiId();
        if (api != null) {
            VaultId vault = vaultOf(stamp);
            ApiRow row = ApiRow.of(vault, api, stamp.position(), rows).after(event, stamp.position());
            rows.put(row);
            if (row.usedAt() == stamp.position()) {
                rows.append(new ApiUsageRow(vault, api, row.usedAt(), row.total()));
            }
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
