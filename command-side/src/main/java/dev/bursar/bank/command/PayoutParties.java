package dev.bursar.bank.command;

import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.AccountDealings;
import dev.bursar.ledger.command.Ledger;
import org.springframework.stereotype.Component;

@Component
@Selective
final class PayoutParties extends AccountDealings {
    PayoutParties(Indexes indexes, Ledger ledger) {
        super(indexes, "payout-party", ledger);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PayoutRequested e) {
            begin(e.party(), "the payee", new PayoutId(stamp.sourceId()), e.asset());
        }
    }
}
