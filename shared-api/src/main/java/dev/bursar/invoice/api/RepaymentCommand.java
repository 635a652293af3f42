package dev.bursar.invoice.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.BUSINESS;
import static dev.bursar.core.api.Who.INVESTOR;
import static dev.bursar.core.api.Who.VERIFIER;
import static dev.bursar.invoice.api.InvoiceError.NotRater;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.NamesItsRefusal;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import dev.bursar.invoice.api.InvoiceResult.AppliedPayment;
import org.jspecify.annotations.Nullable;

/** What becomes of an advance: it is released and repaid, or refunded, or lost and perhaps recovered. */
public sealed interface RepaymentCommand extends InvoiceCommand {
    @Post(path = "/invoices/{id}/release-escrow", who = VERIFIER)
    record ReleaseEscrow(InvoiceId id) implements RepaymentCommand {}

    @Post(
            path = "/invoices/{id}/refund-escrow",
            who = {BUSINESS, INVESTOR, ADMIN},
            whenHalted = EXIT)
    record RefundEscrow(InvoiceId id) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/pay", who = BUSINESS, result = AppliedPayment.class)
    record PayInvoice(InvoiceId id, Amount amount, @OwnLimit String transactionId) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/settle", who = BUSINESS, result = AppliedPayment.class)
    record SettleInvoice(InvoiceId id, Amount amount) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/mark-defaulted", who = ADMIN, swept = true)
    record MarkInvoiceDefaulted(InvoiceId id, @Nullable Long gracePeriodSeconds) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/recover", who = BUSINESS, result = AppliedPayment.class)
    record RecoverInvoice(
            InvoiceId id, Amount amount, @OwnLimit String transactionId) implements RepaymentCommand {}

    @Post(path = "/invoices/{id}/rate", who = INVESTOR)
    record RateInvoice(
            InvoiceId id, long rating, @OwnLimit @Nullable String feedback)
            implements RepaymentCommand, NamesItsRefusal {
        @Override
        public ErrorCode withoutRight() {
            return NotRater;
        }
    }
}
