package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.PaymentTooLow;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.RepaymentCommand.PayInvoice;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import dev.bursar.invoice.api.RepaymentEvent.InvoicePaymentRecorded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import dev.bursar.invoice.api.Timing;
import dev.bursar.ledger.api.Account;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;

/** Payments gather in the invoice's account, and are shared out with the one that leaves nothing outstanding. */
final class Repayment {
    @CommandHandler
    AppliedPayment handle(PayInvoice command, Invoice invoice, TransactionIds transactionIds, Instant now) {
        command.amount().requirePositive("amount");
        invoice.requireIs(InvoiceStatus.Funded);
        transactionIds.requireNew(command.id(), command.transactionId());
        if (command.amount().isAtLeast(invoice.funding().outstanding())) {
            return close(invoice, command.transactionId(), now);
        }
        return take(command.amount(), command.transactionId(), invoice);
    }

    @CommandHandler
    AppliedPayment handle(SettleInvoice command, Invoice invoice, Instant now) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        invoice.requireIs(InvoiceStatus.Funded);
        Amount outstanding = invoice.funding().outstanding();
        require(
                amount.equals(outstanding),
                amount.isAtMost(outstanding) ? PaymentTooLow : InvalidAmount,
                "%s must be the %s outstanding, but is %s.",
                field("amount"),
                invoice.state().asset().amount(outstanding),
                invoice.state().asset().amount(amount));
        return close(invoice, null, now);
    }

    private static AppliedPayment close(Invoice invoice, @Nullable String transactionId, Instant now) {
        invoice.requireNoDispute();
        Funding funding = invoice.funding();
        if (funding.isHeld()) {
            Escrow.release(invoice);
        }
        AppliedPayment payment = take(funding.outstanding(), transactionId, invoice);

        Proceeds proceeds = funding.proceedsOf(funding.owed());
        Amount serviceFee =
                funding.serviceFees().when(Timing.of(now, invoice.state().dueDate()));
        Postings postings =
                payOut(proceeds, invoice).move(serviceFee, invoice.business().account(), Account.TREASURY);
        apply(new InvoiceSettled(
                invoice.business(),
                invoice.investor(),
                proceeds.investorReturn(),
                proceeds.platformFee(),
                serviceFee,
                postings.list()));
        Underwriting.releaseCover(invoice);
        return payment;
    }

    static Postings payOut(Proceeds proceeds, Invoice invoice) {
        return invoice.postings()
                .move(
                        proceeds.investorReturn(),
                        invoice.escrow(),
                        invoice.investor().account())
                .move(proceeds.platformFee(), invoice.escrow(), Account.TREASURY);
    }

    private static AppliedPayment take(Amount amount, @Nullable String transactionId, Invoice invoice) {
        apply(new InvoicePaymentRecorded(
                invoice.business(),
                invoice.investor(),
                amount,
                transactionId,
                invoice.funding().paid().plus(amount),
                invoice.postings()
                        .move(amount, invoice.business().account(), invoice.escrow())
                        .list()));
        return new AppliedPayment(amount, invoice.funding().outstanding());
    }
}
