package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.PayoutAccountEvent;
import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.query.Audience;
import dev.bursar.feed.query.Readership;
import org.springframework.stereotype.Component;

/** Treasurers read every event of the bank, whether or not it moves money. */
@Component
final class BankAudience implements Audience {
    @Override
    public void on(Event event, Stamp stamp, Readership readers) {
        if (event instanceof BankAccountEvent
                || event instanceof BankEntryEvent
                || event instanceof BankPayoutEvent
                || event instanceof PayoutAccountEvent) {
            readers.admitTreasurers();
        }
    }
}
