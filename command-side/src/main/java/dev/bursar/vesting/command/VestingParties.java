package dev.bursar.vesting.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import org.springframework.stereotype.Component;

@Component
@Selective
final class VestingParties extends AccountDealings {
    VestingParties(Indexes indexes, Ledger ledger) {
        super(indexes, "vesting-party", ledger);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof VestingCreated e) {
            VestingId id = new VestingId(stamp.sourceId());
            begin(e.grantor(), "the grantor", id, e.asset());
            begin(e.beneficiary(), "the beneficiary", id, e.asset());
        }
    }
}
