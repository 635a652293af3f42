package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import java.math.BigInteger;
import java.util.List;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(BankReadModel.NAME)
@Ignores({BankAccountEvent.BankBalanceOpened.class, BankEntryEvent.BankEntryErased.class})
final class BankProjection {
    private final Rows rows;

    BankProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(BankAccountOpened event, Stamp stamp) {
        rows.put(new BankAccountRow(
                new BankAccountId(stamp.sourceId()),
                stamp.position(),
                event,
                null,
                null,
                0,
                BigInteger.ZERO,
                BigInteger.ZERO));
    }

    @EventHandler
    void on(BankStatementBooked event, Stamp stamp) {
        rows.put(rows.get(BankAccountRow.class, stamp.sourceId()).after(event));
    }

    @EventHandler
    void on(BankEntryBooked event, Stamp stamp) {
        BankEntryView entry = new BankEntryView(
                event.entry(),
                event.bankAccount(),
                event.asset(),
                event.date(),
                event.amount(),
                event.counterparty(),
                event.counterpartyAccount(),
                event.text(),
                event.endToEndId(),
                event.returnReason(),
                EntryStatus.Unmatched,
                List.of(),
                event.note());
        // Put, and not appended, so that the match which follows finds it in memory.
        rows.put(BankEntryRow.of(stamp.position(), List.of(), entry));
        rows.put(rows.get(BankAccountRow.class, event.bankAccount()).withUnmatched(event.amount()));
    }

    @EventHandler
    void on(BankEntryMatched event) {
        BankEntryRow entry = rows.get(BankEntryRow.class, event.entry());
        rows.put(entry.with(EntryStatus.Matched, event.parts(), event.parties(), event.note()));
        event.parties().forEach(party -> rows.put(new EntryPartyRow(party, entry.position())));
        rows.put(rows.get(BankAccountRow.class, entry.bankAccount()).withoutUnmatched(entry.amount()));
    }

    @EventHandler
    void on(BankEntryUnmatched event) {
        BankEntryRow entry = rows.get(BankEntryRow.class, event.entry());
        rows.put(entry.with(EntryStatus.Unmatched, List.of(), List.of(), null));
        entry.parties().forEach(party -> rows.remove(EntryPartyRow.class, party, entry.position()));
        rows.put(rows.get(BankAccountRow.class, entry.bankAccount()).withUnmatched(entry.amount()));
    }
}
