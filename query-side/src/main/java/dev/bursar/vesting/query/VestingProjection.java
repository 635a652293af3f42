package dev.bursar.vesting.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingState;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(VestingReadModel.NAME)
final class VestingProjection {
    private final Rows rows;

    VestingProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(VestingCreated event, Stamp stamp) {
        rows.put(VestingRow.of(stamp.position(), VestingState.of(new VestingId(stamp.sourceId()), event)));
    }

    @EventHandler
    void on(VestingEvent event, Stamp stamp) {
        rows.put(rows.get(VestingRow.class, stamp.sourceId()).after(event));
    }
}
