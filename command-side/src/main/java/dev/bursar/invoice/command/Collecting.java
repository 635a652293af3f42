package dev.bursar.invoice.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceResult.CollectedPayment;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoice;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoiceFrom;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceCollected;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Debts;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** The debtor's money passes through the business's account to the invoice, whatever the business holds or owes. */
final class Collecting {

    @CommandHandler
    CollectedPayment handle(
            CollectInvoice command, Invoice invoice, TransactionIds transactionIds, Debts debts, Instant now) {
        return collect(Account.WORLD, command, invoice, transactionIds, debts, now);
    }

    @CommandHandler
    void handle(CollectInvoiceFrom command, Invoice invoice, TransactionIds transactionIds, Debts debts, Instant now) {
        collect(
                command.from(),
                new CollectInvoice(command.id(), command.amount(), command.transactionId()),
                invoice,
                transactionIds,
                debts,
                now);
    }

    private static CollectedPayment collect(
            Account payer,
            CollectInvoice command,
            Invoice invoice,
            TransactionIds transactionIds,
            Debts debts,
            Instant now) {
        Amount amount = command.amount();
        String transactionId = command.transactionId();
        amount.requirePositive("amount");
        invoice.requireIs(InvoiceStatus.Funded, InvoiceStatus.Defaulted);
        invoice.requireOutstanding();
        transactionIds.requireNew(command.id(), transactionId);

        PartyId business = invoice.business();
        AssetId asset = invoice.state().asset();
        apply(new InvoiceCollected(
                business,
                invoice.investor(),
                asset,
                amount,
                transactionId,
                Posting.of(payer, business.account(), asset, amount)));
        AppliedPayment payment = invoice.state().status() == InvoiceStatus.Defaulted
                ? Defaulting.recover(invoice, amount, transactionId)
                : Repayment.pay(
                        invoice,
                        amount,
                        transactionId,
                        fee -> debts.takeBack(business, Account.TREASURY, asset, fee),
                        now);
        return new CollectedPayment(payment.applied(), payment.outstanding(), amount.minus(payment.applied()));
    }
}
