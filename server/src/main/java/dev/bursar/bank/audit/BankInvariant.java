package dev.bursar.bank.audit;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.springframework.stereotype.Component;

/** A bank account's mirror is minus its last closing balance, and its suspense is the sum of its unmatched entries. */
@Component
@Ignores({BankAccountEvent.BankBalanceOpened.class, BankEntryEvent.BankEntryErased.class})
final class BankInvariant implements Invariant {
    record AuditedEntry(BankAccountId account, AssetId asset, Amount amount, boolean waits) {}

    @Override
    public boolean speaksFor(Account account) {
        return account.kind().equals("bank") || account.kind().equals("suspense");
    }

    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof BankAccountOpened e) {
            assets(scratch).put(stamp.sourceId(), e.asset());
        } else if (event instanceof BankStatementBooked e) {
            liabilities.set(
                    new BankAccountId(stamp.sourceId()).mirror(),
                    assets(scratch).get(stamp.sourceId()),
                    e.closing().negate());
        } else if (event instanceof BankEntryBooked e) {
            entries(scratch).put(e.entry(), new AuditedEntry(e.bankAccount(), e.asset(), e.amount(), true));
            liabilities.add(e.bankAccount().suspense(), e.asset(), e.amount());
        } else if (event instanceof BankEntryMatched e) {
            setWaiting(e.entry(), false, scratch, liabilities);
        } else if (event instanceof BankEntryUnmatched e) {
            setWaiting(e.entry(), true, scratch, liabilities);
        }
    }

    /** An entry counts once, so that the postings of a second match show as a difference. */
    private static void setWaiting(BankEntryId id, boolean waits, Scratch scratch, Liabilities liabilities) {
        AuditedEntry entry = entries(scratch).get(id);
        if (entry.waits() != waits) {
            entries(scratch).put(id, new AuditedEntry(entry.account(), entry.asset(), entry.amount(), waits));
            liabilities.add(
                    entry.account().suspense(),
                    entry.asset(),
                    waits ? entry.amount() : entry.amount().negate());
        }
    }

    private static Keyed<String, AssetId> assets(Scratch scratch) {
        return scratch.keyed("bank accounts", AssetId.class);
    }

    private static Keyed<BankEntryId, AuditedEntry> entries(Scratch scratch) {
        return scratch.keyed("bank entries", AuditedEntry.class);
    }
}
