package dev.bursar.hold.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Stamp;
import dev.bursar.hold.api.HoldEvent;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.springframework.stereotype.Component;

/** A hold's account holds its amount, less what was captured and released. */
@Component
final class HoldInvariant implements Invariant {
    record Remainder(AssetId asset, Amount amount) {}

    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (!(event instanceof HoldEvent)) {
            return;
        }
        Keyed<HoldId, Remainder> holds = scratch.keyed("holds", Remainder.class);
        HoldId id = new HoldId(stamp.sourceId());
        if (event instanceof HoldPlaced e) {
            holds.put(id, new Remainder(e.asset(), e.amount()));
            liabilities.set(id, e.asset(), e.amount());
        } else if (event instanceof HoldCaptured e) {
            pay(id, e.amount(), holds, liabilities);
        } else if (event instanceof HoldReleased e) {
            pay(id, e.amount(), holds, liabilities);
        }
    }

    private static void pay(HoldId id, Amount amount, Keyed<HoldId, Remainder> holds, Liabilities liabilities) {
        Remainder before = holds.get(id);
        Amount left = before.amount().minus(amount);
        holds.put(id, new Remainder(before.asset(), left));
        liabilities.set(id, before.asset(), left);
        liabilities.rule(id, !left.isNegative(), "More was captured and released than was held.");
    }
}
