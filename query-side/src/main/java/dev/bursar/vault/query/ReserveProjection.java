package dev.bursar.vault.query;

import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultReserveId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(VaultReadModel.NAME)
@Selective
final class ReserveProjection {
    @Table(name = "vault_reserve_shortfall", key = "vault")
    record ReserveShortfallRow(VaultId vault, boolean hasShortfall) {}

    private final Rows rows;

    ReserveProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(VaultReserved event, Stamp stamp) {
        VaultId vault = new VaultId(stamp.sourceId());
        ReserveShortfallRow account = rows.find(ReserveShortfallRow.class, vault);
        rows.put(new VaultReserveRow(
                vault,
                event.requestId(),
                stamp.position(),
                stamp.caller().party(),
                event.amount(),
                event.expiresAt(),
                account != null && account.hasShortfall()));
    }

    @EventHandler
    void on(VaultReserveReleased event, Stamp stamp) {
        rows.remove(VaultReserveRow.class, stamp.sourceId(), event.requestId());
    }

    @EventHandler
    void on(ChangesShortfall event) {
        if (event.account().kind().equals(VaultReserveId.KIND)) {
            VaultId vault = new VaultId(event.account().ownerId());
            boolean hasShortfall = event.shortfall().isPositive();
            rows.put(new ReserveShortfallRow(vault, hasShortfall));
            VaultReserveRow.of(vault, rows)
                    .all(VaultReserveRow::position)
                    .forEach(row -> rows.put(row.withShortfall(hasShortfall)));
        }
    }
}
