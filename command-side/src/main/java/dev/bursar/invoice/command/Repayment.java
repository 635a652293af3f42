package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceError.PaymentTooLow;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.RepaymentCommand.ForgiveInvoice;
import dev.bursar.invoice.api.RepaymentCommand.PayInvoice;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceForgiven;
import dev.bursar.invoice.api.RepaymentEvent.InvoicePaymentRecorded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import dev.bursar.invoice.api.Timing;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;

/** Payments gather in the invoice's account, and are shared out with the one that leaves nothing outstanding. */
final class Repayment {

    /** Where a closing service fee comes from. It is asked once the payment itself has been posted. */
    interface FeeSource {
        List<Posting> postingsOf(Amount fee);
    }

    @CommandHandler
    AppliedPayment handle(PayInvoice command, Invoice invoice, TransactionIds transactionIds, Instant now) {
        command.amount().requirePositive("amount");
        invoice.requireIs(InvoiceStatus.Funded);
        transactionIds.requireNew(command.id(), command.transactionId());
        return pay(invoice, command.amount(), command.transactionId(), ownAccount(invoice), now);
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
        return pay(invoice, amount, null, ownAccount(invoice), now);
    }

    @CommandHandler
    void handle(ForgiveInvoice command, Invoice invoice) {
        invoice.requireIs(InvoiceStatus.Funded);
        Funding funding = invoice.funding();
        require(!funding.isHeld(), InvalidStatus, "The advance on %s has not been released.", command.id());
        Amount amount = command.amount();
        AssetId asset = invoice.state().asset();
        require(
                amount.isPositive() && amount.isAtMost(funding.outstanding()),
                InvalidAmount,
                "%s must be from %s to the %s outstanding, but is %s.",
                field("amount"),
                asset.amount(Amount.of(1)),
                asset.amount(funding.outstanding()),
                asset.amount(amount));
        Limits.requireReason(command.reason());
        boolean closes = amount.equals(funding.outstanding());
        if (closes) {
            invoice.requireNoDispute();
        }
        apply(new InvoiceForgiven(
                invoice.business(),
                invoice.investor(),
                amount,
                command.reason(),
                funding.owed().minus(amount)));
        if (closes) {
            close(invoice, Amount.ZERO, List.of());
        }
    }

    /** Takes no more than is outstanding, and closes the invoice if that is all of it. */
    static AppliedPayment pay(
            Invoice invoice, Amount amount, @Nullable String transactionId, FeeSource fees, Instant now) {
        Funding funding = invoice.funding();
        if (!amount.isAtLeast(funding.outstanding())) {
            return take(amount, transactionId, invoice);
        }
        invoice.requireNoDispute();
        if (funding.isHeld()) {
            Escrow.release(invoice);
        }
        AppliedPayment payment = take(funding.outstanding(), transactionId, invoice);
        Amount serviceFee =
                funding.serviceFees().when(Timing.of(now, invoice.state().dueDate()));
        close(invoice, serviceFee, fees.postingsOf(serviceFee));
        return payment;
    }

    private static FeeSource ownAccount(Invoice invoice) {
        return fee -> invoice.postings()
                .move(fee, invoice.business().account(), Account.TREASURY)
                .list();
    }

    private static void close(Invoice invoice, Amount serviceFee, List<Posting> feePostings) {
        Proceeds proceeds = invoice.funding().proceedsOf(invoice.funding().owed());
        Postings postings = payOut(proceeds, invoice).then(feePostings);
        apply(new InvoiceSettled(
                invoice.business(),
                invoice.investor(),
                proceeds.investorReturn(),
                proceeds.platformFee(),
                serviceFee,
                postings.list()));
        Underwriting.releaseCover(invoice);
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
