package dev.bursar.bank.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryEvent.BankEntryErased;
import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.command.BankEntries.BookedEntry;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.PersonalData;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each line that has been booked, how it is explained, and whom its personal values are about. */
@Component
final class BankEntries implements Indexer {

    /** The debts are the postings by which it made any. */
    record Match(long position, List<EntryPart> parts, List<PartyId> parties, List<Posting> debts) {}

    record BookedEntry(
            BankEntryId id,
            BankAccountId bankAccount,
            AssetId asset,
            long position,
            Amount amount,
            @Nullable String returnReason,
            @Nullable Match match) {
        boolean isCredit() {
            return amount.isPositive();
        }

        Amount size() {
            return amount.abs();
        }

        Account suspense() {
            return bankAccount.suspense();
        }

        BookedEntry with(@Nullable Match match) {
            return new BookedEntry(id, bankAccount, asset, position, amount, returnReason, match);
        }
    }

    private final Index<BookedEntry> entries;
    private final PersonalData personal;

    BankEntries(Indexes indexes, PersonalData personal) {
        this.personal = personal;
        entries = indexes.uncachedIndex("bank-entry", BookedEntry.class);
    }

    BookedEntry get(BankEntryId id) {
        return entries.get(Key.of(id));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof BankEntryBooked e) {
            entries.put(
                    Key.of(e.entry()),
                    new BookedEntry(
                            e.entry(),
                            e.bankAccount(),
                            e.asset(),
                            stamp.position(),
                            e.amount(),
                            e.returnReason(),
                            null));
        } else if (event instanceof BankEntryMatched e) {
            BookedEntry entry = get(e.entry());
            List<Posting> debts = e.postings().stream()
                    .filter(posting -> posting.from().debtor() != null)
                    .toList();
            entries.put(Key.of(e.entry()), entry.with(new Match(stamp.position(), e.parts(), e.parties(), debts)));
            e.parties().forEach(party -> personal.attribute(entry.position(), party));
        } else if (event instanceof BankEntryUnmatched e) {
            BookedEntry entry = get(e.entry());
            disown(entry);
            entries.put(Key.of(e.entry()), entry.with(null));
        } else if (event instanceof BankEntryErased e) {
            BookedEntry entry = get(e.entry());
            disown(entry);
            personal.markErased(entry.position());
        }
    }

    private void disown(BookedEntry entry) {
        requireNonNull(entry.match()).parties().forEach(party -> personal.disown(entry.position(), party));
    }
}
