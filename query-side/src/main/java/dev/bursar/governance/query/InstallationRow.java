package dev.bursar.governance.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.governance.api.Installation;

@Table(name = "installation", key = "id")
record InstallationRow(SystemId id, Installation state) {
    static Installation read(Tables tables) {
        InstallationRow row = tables.find(InstallationRow.class, SystemId.INSTANCE);
        return row == null ? Installation.NEW : row.state();
    }
}
