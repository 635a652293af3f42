package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultId;
import java.time.Instant;

/**
 * A reserve, for as long as it is open.
 *
 * @param hasShortfall whether an emergency withdrawal keeps it from being released
 */
@Table(
        name = "vault_reserve",
        key = "vault, requestId",
        indexes = {"vault, position", "hasShortfall, expiresAt"})
record VaultReserveRow(
        VaultId vault,
        String requestId,
        long position,
        PartyId maker,
        Amount amount,
        Instant expiresAt,
        boolean hasShortfall) {
    static Select<VaultReserveRow> of(VaultId vault, Tables tables) {
        return tables.from(VaultReserveRow.class).where(VaultReserveRow::vault).is(vault);
    }

    VaultReserveRow withShortfall(boolean has) {
        return new VaultReserveRow(vault, requestId, position, maker, amount, expiresAt, has);
    }
}
