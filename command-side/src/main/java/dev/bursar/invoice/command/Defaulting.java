package dev.bursar.invoice.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentCommand.RecoverInvoice;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceExpired;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRecoveryPaid;
import dev.bursar.ledger.api.Account;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** A default empties the invoice's account. What the business pays afterwards goes straight to those who lost. */
final class Defaulting {
    @CommandHandler
    void handle(MarkInvoiceDefaulted command, Invoice invoice, Policy policy, Instant now) {
        long graceSeconds = invoice.state().requireDefaultable(command.gracePeriodSeconds(), policy.settings(), now);
        Funding funding = invoice.funding();

        apply(new InvoiceExpired(
                invoice.business(), invoice.investor(), invoice.state().dueDate(), graceSeconds));
        if (funding.isHeld()) {
            Escrow.unwind(invoice);
        } else {
            Underwriting.payOut(invoice, funding.lostPrincipal());
        }
        Proceeds proceeds = funding.isHeld() ? Proceeds.NONE : funding.proceedsOf(funding.paid());
        apply(new InvoiceDefaulted(
                invoice.business(),
                invoice.investor(),
                proceeds.investorReturn(),
                proceeds.platformFee(),
                invoice.funding().outstanding(),
                Repayment.payOut(proceeds, invoice).list()));
    }

    @CommandHandler
    AppliedPayment handle(RecoverInvoice command, Invoice invoice, TransactionIds transactionIds) {
        command.amount().requirePositive("amount");
        invoice.requireIs(InvoiceStatus.Defaulted);
        invoice.requireOutstanding();
        transactionIds.requireNew(command.id(), command.transactionId());
        return recover(invoice, command.amount(), command.transactionId());
    }

    /** Takes no more than is outstanding. */
    static AppliedPayment recover(Invoice invoice, Amount offered, String transactionId) {
        Funding funding = invoice.funding();
        Account business = invoice.business().account();
        Amount amount = offered.min(funding.outstanding());
        Insurance insurance = invoice.state().insurance();
        Recovery recovery = Recovery.of(amount, funding, invoice.insuranceClaim());
        Postings postings = invoice.postings();
        if (insurance != null) {
            postings.move(recovery.toInsurer(), business, insurance.insurer().account());
        }
        postings.move(recovery.platformFee(), business, Account.TREASURY)
                .move(recovery.toInvestor(), business, invoice.investor().account());
        apply(new InvoiceRecoveryPaid(
                invoice.business(),
                invoice.investor(),
                amount,
                transactionId,
                recovery.toInvestor(),
                recovery.toInsurer(),
                recovery.platformFee(),
                postings.list()));
        return new AppliedPayment(amount, invoice.funding().outstanding());
    }
}
