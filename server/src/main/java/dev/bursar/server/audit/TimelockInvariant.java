package dev.bursar.server.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.timelock.api.TimelockEvent;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockId;

/** A timelock holds its amount while it is open, and nothing afterwards. */
final class TimelockInvariant implements Invariant {
    private final Keyed<TimelockId, AssetId> assets;
    private final Liabilities liabilities;

    TimelockInvariant(Scratch scratch, Liabilities liabilities) {
        this.assets = scratch.keyed("timelocks", AssetId.class);
        this.liabilities = liabilities;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof TimelockCreated e) {
            TimelockId id = new TimelockId(stamp.sourceId());
            assets.put(id, e.asset());
            liabilities.set(id, e.asset(), e.amount());
        } else if (event instanceof TimelockEvent) {
            TimelockId id = new TimelockId(stamp.sourceId());
            liabilities.set(id, assets.get(id), Amount.ZERO);
        }
    }
}
