package dev.bursar.timelock.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockEvent;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockState;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(TimelockReadModel.NAME)
final class TimelockProjection {
    private final Rows rows;

    TimelockProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(TimelockCreated event, Stamp stamp) {
        put(TimelockState.of(new TimelockId(stamp.sourceId()), event), stamp.position(), stamp);
    }

    @EventHandler
    void on(TimelockEvent event, Stamp stamp) {
        TimelockRow row = rows.get(TimelockRow.class, stamp.sourceId());
        put(row.state().after(event), row.position(), stamp);
    }

    private void put(TimelockState lock, long position, Stamp change) {
        rows.put(new TimelockRow(lock.id(), position, change.position(), lock.depositor(), lock.status(), lock));
        for (PartyId claimant : lock.claimants()) {
            rows.put(new ClaimantRow(claimant, position, lock.id(), lock.depositor(), lock.status()));
        }
    }
}
