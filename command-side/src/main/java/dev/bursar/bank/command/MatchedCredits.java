package dev.bursar.bank.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.BookedReceipts;
import dev.bursar.party.api.PartyId;
import org.springframework.stereotype.Component;

/** The credits that parties were lately given, so that a file of receipts does not give them again. */
@Component
@Selective
final class MatchedCredits implements BookedReceipts, Indexer, LookAhead {
    private final Index<RecentlyRecorded> credits;
    private final Journal journal;
    private final BankEntries entries;

    MatchedCredits(Indexes indexes, Journal journal, BankEntries entries) {
        this.journal = journal;
        this.entries = entries;
        credits = indexes.uncachedIndex("bank-credit", RecentlyRecorded.class);
    }

    @Override
    public boolean holds(Receipt receipt, long upTo) {
        return credits.get(Key.of(receipt.party(), receipt.asset(), receipt.amount()), RecentlyRecorded.NONE)
                .within14DaysOf(journal.now())
                .anyMatch(credit -> {
                    BankEntries.Match match =
                            entries.get(requireNonNull(credit.entry())).match();
                    return match != null && match.position() == credit.position();
                });
    }

    void expect(PartyId party, AssetId asset, Amount amount) {
        credits.expect(Key.of(party, asset, amount));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof Fund fund) {
            expect(fund.id(), fund.asset(), fund.amount());
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof BankEntryMatched e) {
            for (Posting posting : e.postings()) {
                PartyId party = posting.to().party();
                if (party != null) {
                    credits.update(
                            Key.of(party, posting.asset(), posting.amount()),
                            RecentlyRecorded.NONE,
                            earlier -> earlier.with(stamp, e.entry()));
                }
            }
        }
    }
}
