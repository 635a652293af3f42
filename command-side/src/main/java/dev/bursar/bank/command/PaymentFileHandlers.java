package dev.bursar.bank.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand.CreatePaymentFile;
import dev.bursar.bank.api.BankPayoutEvent.PaymentFileCreated;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSent;
import dev.bursar.bank.api.PaymentFileResult;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.command.PayoutBook.Filed;
import dev.bursar.bank.command.PayoutBook.Tracked;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Suspensions;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Gathers the payouts that wait into one order to the bank. */
@Component
final class PaymentFileHandlers {
    private static final int MOST_PAYOUTS = 10_000;
    private static final int FETCHED_AT_ONCE = 1_000;

    private final Journal journal;
    private final PayoutBook book;
    private final Ledger ledger;
    private final Suspensions suspensions;

    PaymentFileHandlers(Journal journal, PayoutBook book, Ledger ledger, Suspensions suspensions) {
        this.journal = journal;
        this.book = book;
        this.ledger = ledger;
        this.suspensions = suspensions;
    }

    @CommandHandler
    PaymentFileResult handle(CreatePaymentFile command, Instant now, Sources sources, BankAccounts bankAccounts) {
        BankAccountId account = command.bankAccount();
        sources.requireFree(command.id());
        sources.requireExists(account);
        LocalDate date = requireNonNullElse(command.executionDate(), LocalDate.ofInstant(now, ZoneOffset.UTC));
        require(
                date.getYear() > 0,
                CommonError.InvalidValue,
                "%s must be in the year 1 or later.",
                field("executionDate"));
        List<Tracked> payouts = firstFreeToLeave(
                command.payouts() == null ? book.requestedFrom(account) : requestedAmong(command.payouts(), account));
        require(
                !payouts.isEmpty(),
                BankError.NothingToPay,
                "No payout can leave %s. One must be Requested from it, by a party that is not suspended and has no debt in its asset.",
                account);

        Amount total = Amount.sum(payouts, Tracked::amount);
        String messageId = TransferIds.MESSAGE.next(
                journal.position(), now, made -> !book.filesNamedIn(made).isEmpty());
        journal.record(
                command.id(),
                new PaymentFileCreated(
                        account, bankAccounts.get(account).asset(), date, payouts.size(), total, messageId));
        payouts.forEach(payout -> journal.record(payout.id(), new PayoutSent(payout.party(), command.id())));
        return new PaymentFileResult(payouts.size(), total, messageId);
    }

    private Stream<PayoutId> requestedAmong(List<PayoutId> named, BankAccountId account) {
        return book.getAll(named).stream()
                .distinct()
                .sorted(Comparator.comparingLong(Filed::position))
                .map(Filed::payout)
                .filter(payout -> payout.status() == PayoutStatus.Requested
                        && payout.bankAccount().equals(account))
                .map(Tracked::id);
    }

    private List<Tracked> firstFreeToLeave(Stream<PayoutId> requested) {
        List<Tracked> taken = new ArrayList<>();
        Iterator<PayoutId> waiting = requested.iterator();
        while (taken.size() < MOST_PAYOUTS && waiting.hasNext()) {
            List<PayoutId> ids = new ArrayList<>();
            while (ids.size() < FETCHED_AT_ONCE && waiting.hasNext()) {
                ids.add(waiting.next());
            }
            List<Filed> page = book.getAll(ids);
            page.forEach(this::expectStanding);
            page.stream()
                    .filter(this::isFreeToLeave)
                    .limit(MOST_PAYOUTS - taken.size())
                    .map(Filed::payout)
                    .forEach(taken::add);
        }
        return taken;
    }

    private void expectStanding(Filed filed) {
        suspensions.expect(filed.payout().party());
        ledger.expect(Account.debtOf(filed.payout().party()), filed.asset());
    }

    private boolean isFreeToLeave(Filed filed) {
        PartyId party = filed.payout().party();
        return !suspensions.includes(party) && ledger.debt(party, filed.asset()).isZero();
    }
}
