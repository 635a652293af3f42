package dev.bursar.hold.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import dev.bursar.ledger.api.ChangesShortfall;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(HoldReadModel.NAME)
final class HoldProjection {
    private final Rows rows;

    HoldProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(HoldPlaced event, Stamp stamp) {
        HoldView hold = new HoldView(
                new HoldId(stamp.sourceId()),
                event.payer(),
                event.to(),
                event.asset(),
                event.amount(),
                Amount.ZERO,
                Amount.ZERO,
                HoldStatus.Open,
                event.expiresAt(),
                event.reference());
        rows.put(HoldRow.of(hold, stamp.position(), false));
    }

    @EventHandler
    void on(HoldCaptured event, Stamp stamp) {
        rows.put(rows.get(HoldRow.class, stamp.sourceId()).afterPaying(event.amount(), Amount.ZERO));
    }

    @EventHandler
    void on(HoldReleased event, Stamp stamp) {
        rows.put(rows.get(HoldRow.class, stamp.sourceId()).afterPaying(Amount.ZERO, event.amount()));
    }

    @EventHandler
    void on(ChangesShortfall event) {
        if (event.account().kind().equals(HoldId.KIND)) {
            HoldRow row = rows.get(HoldRow.class, event.account().ownerId());
            rows.put(HoldRow.of(row.hold(), row.position(), event.shortfall().isPositive()));
        }
    }
}
