package dev.bursar.timelock.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import dev.bursar.timelock.api.TimelockEvent;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockId;
import org.springframework.stereotype.Component;

/** A timelock holds its amount while it is open, and nothing afterwards. */
@Component
final class TimelockInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        Keyed<TimelockId, AssetId> assets = scratch.keyed("timelocks", AssetId.class);
        if (event instanceof TimelockCreated e) {
            TimelockId id = new TimelockId(stamp.sourceId());
            assets.put(id, e.asset());
            liabilities.set(id, e.asset(), e.amount());
        } else if (event instanceof TimelockEvent.TimelockClaimed || event instanceof TimelockEvent.TimelockReclaimed) {
            TimelockId id = new TimelockId(stamp.sourceId());
            liabilities.set(id, assets.get(id), Amount.ZERO);
        }
    }
}
