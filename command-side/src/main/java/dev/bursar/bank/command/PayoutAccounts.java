package dev.bursar.bank.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand.ConfirmPayoutAccount;
import dev.bursar.bank.api.BankPayoutCommand.SetPayoutAccount;
import dev.bursar.bank.api.PayoutAccountEvent.PayoutAccountConfirmed;
import dev.bursar.bank.api.PayoutAccountEvent.PayoutAccountSet;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.PersonalData;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Where each party is paid. A new account waits for a day or a treasurer, so that a stolen key cannot redirect money unseen. */
@Component
final class PayoutAccounts implements Indexer {
    private static final long WAIT_SECONDS = 86_400;
    private static final int LONGEST_NAME = 70;

    /** The event, still sealed, and its position. */
    record SealedAccount(PayoutAccountSet set, long position, boolean confirmed) {}

    private final Journal journal;
    private final PersonalData personal;
    private final Index<SealedAccount> accounts;

    PayoutAccounts(Indexes indexes, Journal journal, PersonalData personal) {
        this.journal = journal;
        this.personal = personal;
        accounts = indexes.index("payout-account", SealedAccount.class);
    }

    @CommandHandler
    void handle(SetPayoutAccount command, Instant now) {
        Limits.requireLength(command.name(), 1, LONGEST_NAME, CommonError.InvalidValue, "name");
        String iban = Ibans.read(command.iban());
        String bic = Ibans.readBic(command.bic());
        Instant dayLater = now.plusSeconds(WAIT_SECONDS);
        Instant usableAt = dayLater.isAfter(Limits.LAST_TIME) ? Limits.LAST_TIME : dayLater;
        journal.record(command.id(), new PayoutAccountSet(command.id(), command.name(), iban, bic, usableAt));
    }

    @CommandHandler
    void handle(ConfirmPayoutAccount command, Caller caller) {
        PartyId party = command.id();
        require(
                !caller.is(party),
                CommonError.Unauthorized,
                "Another treasurer must confirm the payout account of %s.",
                party);
        require(
                opened(party).iban().equals(AccountNumbers.normalised(command.iban())),
                BankError.InvalidIban,
                "%s is not the one that %s has set.",
                field("iban"),
                party);
        journal.record(party, new PayoutAccountConfirmed(party));
    }

    /** The party's account in clear, if money may be sent to it now. */
    PayoutAccountSet usable(PartyId party, Instant now) {
        PayoutAccountSet account = opened(party);
        require(
                accounts.get(Key.of(party)).confirmed() || !now.isBefore(account.usableAt()),
                BankError.PayoutAccountNotReady,
                "The payout account of %s can be used from %s, or once a treasurer confirms it.",
                party,
                account.usableAt());
        return account;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PayoutAccountSet e) {
            accounts.put(Key.of(e.party()), new SealedAccount(e, stamp.position(), false));
        } else if (event instanceof PayoutAccountConfirmed e) {
            accounts.update(Key.of(e.party()), before -> new SealedAccount(before.set(), before.position(), true));
        }
    }

    private PayoutAccountSet opened(PartyId party) {
        SealedAccount sealed = accounts.find(Key.of(party));
        PayoutAccountSet account = sealed == null ? null : personal.opened(sealed.set(), sealed.position());
        // An erased account opens with no values.
        if (account == null || account.iban() == null) {
            throw new Refusal(
                    BankError.NoPayoutAccount, "%s has no payout account. It sets one with set-payout-account.", party);
        }
        return account;
    }
}
