package dev.bursar.hold.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldId;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import org.springframework.stereotype.Component;

@Component
@Selective
final class HoldParties extends AccountDealings {
    HoldParties(Indexes indexes, Ledger ledger) {
        super(indexes, "hold-party", ledger);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof HoldPlaced e) {
            HoldId id = new HoldId(stamp.sourceId());
            begin(e.payer(), "the payer", id, e.asset());
            begin(e.to(), "the payee", id, e.asset());
        }
    }
}
