package dev.bursar.bank.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The operator's bank accounts, and what has been booked from each. */
@Component
@Ignores({
    BankAccountEvent.BankBalanceOpened.class,
    BankEntryEvent.BankEntryMatched.class,
    BankEntryEvent.BankEntryUnmatched.class,
    BankEntryEvent.BankEntryErased.class
})
final class BankAccounts implements Indexer {
    /**
     * One account. Its balance is the ledger's.
     *
     * @param statementDate null until something is booked
     */
    record Booked(AssetId asset, long entryCount, @Nullable LocalDate statementDate, boolean takesTables) {}

    private final Index<Booked> accounts;
    private final Index<Boolean> numbers;
    private final Index<Boolean> fingerprints;

    BankAccounts(Indexes indexes) {
        accounts = indexes.index("bank-account", Booked.class);
        numbers = indexes.uncachedIndex("bank-account-number", Boolean.class);
        fingerprints = indexes.uncachedIndex("bank-fingerprint", Boolean.class);
    }

    Booked get(BankAccountId id) {
        return accounts.get(Key.of(id));
    }

    boolean isTaken(AssetId asset, String number) {
        return numbers.has(Key.of(asset, AccountNumbers.normalised(number)));
    }

    /** Whether the statement or the row with this fingerprint has been booked. */
    boolean hasBooked(BankAccountId id, String fingerprint) {
        return fingerprints.has(Key.of(id, fingerprint));
    }

    void expectFingerprint(BankAccountId id, String fingerprint) {
        fingerprints.expect(Key.of(id, fingerprint));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof BankAccountEvent.BankAccountOpened e) {
            accounts.put(Key.of(stamp.sourceId()), new Booked(e.asset(), 0, null, false));
            numbers.put(
                    Key.of(
                            e.asset(),
                            AccountNumbers.normalised(requireNonNull(e.iban() == null ? e.number() : e.iban()))),
                    true);
        } else if (event instanceof BankEntryEvent.BankEntryBooked e) {
            remember(e.bankAccount().value(), e.fingerprint());
        } else if (event instanceof BankAccountEvent.BankStatementBooked e) {
            accounts.update(
                    Key.of(stamp.sourceId()),
                    before -> new Booked(
                            before.asset(), before.entryCount() + e.entryCount(), e.date(), e.fingerprint() == null));
            remember(stamp.sourceId(), e.fingerprint());
        }
    }

    private void remember(String account, @Nullable String fingerprint) {
        if (fingerprint != null) {
            fingerprints.put(Key.of(account, fingerprint), true);
        }
    }
}
