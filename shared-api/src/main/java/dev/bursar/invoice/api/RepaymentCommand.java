package dev.bursar.invoice.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.TREASURER;
import static dev.bursar.core.api.Who.VERIFIER;
import static dev.bursar.invoice.api.InvoiceError.NotRater;
import static dev.bursar.invoice.api.InvoiceRelation.BUSINESS;
import static dev.bursar.invoice.api.InvoiceRelation.INVESTOR;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.NamesItsRefusal;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import dev.bursar.invoice.api.InvoiceResult.CollectedPayment;
import dev.bursar.ledger.api.Account;
import org.jspecify.annotations.Nullable;

/** What becomes of an advance: it is released and repaid, or refunded, or lost and perhaps recovered. */
public sealed interface RepaymentCommand extends InvoiceCommand {
    @Post(path = "/invoices/{id}/release-escrow", who = VERIFIER)
    record ReleaseEscrow(InvoiceId id) implements RepaymentCommand {}

    @Post(
            path = "/invoices/{id}/refund-escrow",
            relations = {BUSINESS, INVESTOR},
            who = ADMIN,
            whenHalted = EXIT)
    record RefundEscrow(InvoiceId id) implements RepaymentCommand {}

    @Post(
            path = "/invoices/{id}/pay",
            relations = BUSINESS,
            result = AppliedPayment.class,
            whenHalted = EXIT,
            whileSuspended = true)
    record PayInvoice(InvoiceId id, Amount amount, @OwnLimit String transactionId) implements RepaymentCommand {}

    @Post(
            path = "/invoices/{id}/settle",
            relations = BUSINESS,
            result = AppliedPayment.class,
            whenHalted = EXIT,
            whileSuspended = true)
    record SettleInvoice(InvoiceId id, Amount amount) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/mark-defaulted", who = ADMIN, swept = true)
    record MarkInvoiceDefaulted(InvoiceId id, @Nullable Long gracePeriodSeconds) implements RepaymentCommand {}

    @Post(
            path = "/invoices/{id}/recover",
            relations = BUSINESS,
            result = AppliedPayment.class,
            whenHalted = EXIT,
            whileSuspended = true)
    record RecoverInvoice(
            InvoiceId id, Amount amount, @OwnLimit String transactionId) implements RepaymentCommand {}

    /** The debtor has paid: the money comes in to the business, and goes on to the invoice. */
    @Post(path = "/invoices/{id}/collect", who = TREASURER, result = CollectedPayment.class)
    record CollectInvoice(
            InvoiceId id, Amount amount, @OwnLimit String transactionId) implements RepaymentCommand {}

    /** A collection of money that arrived at another outside account than the world. */
    @Post(path = "/invoices/{id}/collect-from", who = TREASURER, internal = true)
    record CollectInvoiceFrom(
            InvoiceId id,
            Account from,
            Amount amount,
            @OwnLimit String transactionId) implements RepaymentCommand {}

    /** A credit note, which lowers what is owed. */
    @Post(path = "/invoices/{id}/forgive", relations = INVESTOR)
    record ForgiveInvoice(
            InvoiceId id, Amount amount, @OwnLimit String reason) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/rate", relations = INVESTOR)
    record RateInvoice(
            InvoiceId id,
            long rating,
            @Personal @OwnLimit @Nullable String feedback) implements RepaymentCommand, NamesItsRefusal {
        @Override
        public ErrorCode withoutRight() {
            return NotRater;
        }
    }
}
