package dev.bursar.timelock.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockId;
import org.springframework.stereotype.Component;

@Component
@Selective
final class TimelockParties extends AccountDealings {
    TimelockParties(Indexes indexes, Ledger ledger) {
        super(indexes, "timelock-party", ledger);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof TimelockCreated e) {
            TimelockId id = new TimelockId(stamp.sourceId());
            e.claimants().forEach(claimant -> begin(claimant, "a claimant", id, e.asset()));
            begin(e.depositor(), "the depositor", id, e.asset());
        }
    }
}
