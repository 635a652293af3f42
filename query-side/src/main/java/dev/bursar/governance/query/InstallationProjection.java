package dev.bursar.governance.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.governance.api.InstallationEvent;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(GovernanceReadModel.NAME)
@Order(1)
final class InstallationProjection {

    private final Rows rows;

    InstallationProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(InstallationEvent event, Stamp stamp) {
        rows.put(new InstallationRow(
                SystemId.INSTANCE, InstallationRow.read(rows).after(event, stamp.time())));
    }

    @EventHandler
    void on(ClockReset event, Stamp stamp) {
        rows.put(new InstallationRow(
                SystemId.INSTANCE, InstallationRow.read(rows).afterClockReset(stamp.time())));
    }
}
