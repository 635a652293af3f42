package dev.bursar.bank.command;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand.CancelPayout;
import dev.bursar.bank.api.BankPayoutCommand.FailPayout;
import dev.bursar.bank.api.BankPayoutCommand.RequestPayout;
import dev.bursar.bank.api.BankPayoutEvent.PayoutCancelled;
import dev.bursar.bank.api.BankPayoutEvent.PayoutFailed;
import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.PayoutAccountEvent.PayoutAccountSet;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.command.PayoutBook.Filed;
import dev.bursar.bank.command.PayoutBook.Tracked;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Recallable;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** A payout's money waits in its own account until a statement settles it, or it goes back to its party. */
@Component
final class PayoutHandlers implements Recallable {
    private static final int LONGEST_ID = 35;
    private static final int LONGEST_TEXT = 140;

    private final Journal journal;
    private final PayoutBook book;

    PayoutHandlers(Journal journal, PayoutBook book) {
        this.journal = journal;
        this.book = book;
    }

    @CommandHandler
    void handle(
            RequestPayout command,
            Caller payee,
            Instant now,
            Sources sources,
            BankAccounts bankAccounts,
            PayoutAccounts payoutAccounts) {
        PayoutId id = command.id();
        sources.requireFree(id);
        Limits.requireLength(id.value(), 1, LONGEST_ID, CommonError.InvalidValue, "id");
        sources.requireExists(command.bankAccount());
        command.amount().requirePositive("amount");
        if (command.text() != null) {
            Limits.requireLength(command.text(), 1, LONGEST_TEXT, CommonError.InvalidValue, "text");
        }
        PayoutAccountSet to = payoutAccounts.usable(payee.party(), now);

        AssetId asset = bankAccounts.get(command.bankAccount()).asset();
        String endToEndId =
                TransferIds.END_TO_END.next(journal.position(), now, made -> book.idWithEndToEndId(made) != null);
        journal.record(
                id,
                new PayoutRequested(
                        payee.party(),
                        command.bankAccount(),
                        asset,
                        command.amount(),
                        command.text(),
                        to.name(),
                        to.iban(),
                        to.bic(),
                        endToEndId,
                        Posting.of(payee.account(), id.account(), asset, command.amount())));
    }

    @CommandHandler
    void handle(CancelPayout command) {
        cancel(inStatus(command.id(), PayoutStatus.Requested));
    }

    @CommandHandler
    void handle(FailPayout command) {
        Filed filed = inStatus(command.id(), PayoutStatus.Sent);
        Limits.requireReason(command.reason());
        fail(filed, command.reason());
    }

    @Override
    public void recall(PartyId party, AssetId asset) {
        List<Filed> requested = book.requestedBy(party, asset);
        requested.forEach(book::expectBalance);
        requested.forEach(this::cancel);
    }

    void fail(Filed filed, String reason) {
        journal.record(filed.payout().id(), new PayoutFailed(filed.payout().party(), reason, refund(filed)));
    }

    private void cancel(Filed filed) {
        journal.record(filed.payout().id(), new PayoutCancelled(filed.payout().party(), refund(filed)));
    }

    private Filed inStatus(PayoutId id, PayoutStatus needed) {
        Filed filed = book.get(id);
        PayoutStatus status = filed.payout().status();
        require(
                status == needed,
                BankError.InvalidStatus,
                "The payout %s must be %s for this, but is %s.",
                id,
                needed,
                status);
        return filed;
    }

    private static List<Posting> refund(Filed filed) {
        Tracked payout = filed.payout();
        return Posting.of(payout.id().account(), payout.party().account(), filed.asset(), payout.amount());
    }
}
