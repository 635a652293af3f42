package dev.bursar.governance.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationEvent;
import org.axonframework.eventhandling.EventHandler;

final class InstallationProjection {
    @Table(name = "installation", key = "id")
    record InstallationRow(SystemId id, Installation state) {}

    private final Rows rows;

    InstallationProjection(Rows rows) {
        this.rows = rows;
    }

    static Installation read(Tables tables) {
        InstallationRow row = tables.find(InstallationRow.class, SystemId.INSTANCE);
        return row == null ? Installation.NEW : row.state();
    }

    @EventHandler
    void on(InstallationEvent event, Stamp stamp) {
        rows.put(new InstallationRow(SystemId.INSTANCE, read(rows).after(event, stamp.time())));
    }
}
