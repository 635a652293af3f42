package dev.bursar.vault.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.VaultId;

@Table(name = "vault_api", key = "vault, apiId")
record ApiRow(VaultId vault, Label apiId, ApiMeter meter) {
    static ApiMeter meterOf(VaultId vault, Label apiId, Tables tables) {
        ApiRow row = tables.find(ApiRow.class, vault, apiId);
        return row == null ? ApiMeter.UNUSED : row.meter();
    }
}
