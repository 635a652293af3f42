package dev.bursar.bank.command;

import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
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
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Reversible;
import dev.bursar.ledger.command.Reversals;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Money that was lately recorded by hand, which a bank's line for the same amount may be showing again. */
@Component
@Selective
final class Twins implements Indexer, LookAhead {
    private final Index<RecentlyRecorded> recorded;
    private final Index<Boolean> taken;
    private final Journal journal;
    private final Reversals reversals;

    Twins(Indexes indexes, Journal journal, Reversals reversals) {
        this.journal = journal;
        this.reversals = reversals;
        recorded = indexes.uncachedIndex("by-hand", RecentlyRecorded.class);
        taken = indexes.uncachedIndex("bank-twin", Boolean.class);
    }

    /** The position of the oldest that is neither reversed nor the twin of another entry. An amount that went out is below 0. */
    Optional<Long> of(String source, AssetId asset, Amount amount) {
        return recorded.get(key(source, asset, amount), RecentlyRecorded.NONE)
                .within14DaysOf(journal.now())
                .map(RecentlyRecorded.Recorded::position)
                .filter(position -> !taken.has(Key.of(position))
                        && !reversals.reversedOf(position).isAtLeast(amount.abs()))
                .findFirst();
    }

    void expect(String source, AssetId asset, Amount amount) {
        recorded.expect(key(source, asset, amount));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof Fund fund) {
            expect(fund.id().source(), fund.asset(), fund.amount());
        } else if (command instanceof WithdrawFunds out) {
            expect(out.id().source(), out.asset(), out.amount().negate());
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof Reversible e) {
            Posting posting = e.postings().get(0);
            if (posting.from().equals(Account.WORLD) && posting.to().party() != null) {
                note(stamp.source(), e.asset(), e.amount(), stamp);
            } else if (posting.to().equals(Account.WORLD)) {
                note(stamp.source(), e.asset(), e.amount().negate(), stamp);
            }
        } else if (event instanceof FundsReversed e
                && e.party() != null
                && e.postings().get(0).to().equals(Account.WORLD)) {
            note(e.party().source(), e.asset(), e.amount().negate(), stamp);
        } else if (event instanceof BankEntryBooked e && e.twin() != null) {
            taken.put(Key.of(e.twin()), true);
        } else if (event instanceof BankEntryMatched e) {
            e.twins().forEach(twin -> taken.put(Key.of(twin), true));
        }
    }

    private void note(String source, AssetId asset, Amount amount, Stamp stamp) {
        recorded.update(key(source, asset, amount), RecentlyRecorded.NONE, earlier -> earlier.with(stamp, null));
    }

    private static Key key(String source, AssetId asset, Amount amount) {
        return Key.of(source, asset, amount);
    }
}
