package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.DisputeAlreadyExists;
import static dev.bursar.invoice.api.InvoiceError.DisputeNotFound;
import static dev.bursar.invoice.api.InvoiceError.DisputeNotUnderReview;
import static dev.bursar.invoice.api.InvoiceError.InvalidDisputeEvidence;
import static dev.bursar.invoice.api.InvoiceError.InvalidDisputeReason;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceError.InvoiceNotAvailableForFunding;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Limits;
import dev.bursar.invoice.api.DisputeCommand.OpenDispute;
import dev.bursar.invoice.api.DisputeCommand.ResolveDispute;
import dev.bursar.invoice.api.DisputeCommand.ReviewDispute;
import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.DisputeEvent.DisputeReviewed;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import org.axonframework.commandhandling.CommandHandler;

/** A dispute moves no money and stops no clock. While it is open, the rules that ask for none hold things still. */
final class Disputing {
    @CommandHandler
    void handle(OpenDispute command, Invoice invoice) {
        InvoiceState state = invoice.state();
        require(
                !state.hasHadItsDispute(),
                DisputeAlreadyExists,
                "%s has had its one dispute %s funding, which is %s.",
                command.id(),
                state.funding() == null ? "before" : "since",
                state.dispute());
        state.requireStatus(
                InvoiceNotAvailableForFunding,
                InvoiceStatus.Pending,
                InvoiceStatus.Verified,
                InvoiceStatus.Funded,
                InvoiceStatus.Paid);
        Limits.requireLength(command.reason(), 1, 1_000, InvalidDisputeReason, "reason");
        Limits.requireLength(command.evidence(), 1, 2_000, InvalidDisputeEvidence, "evidence");
        apply(new DisputeOpened(state.business(), state.investor(), command.reason(), command.evidence()));
    }

    @CommandHandler
    void handle(ReviewDispute command, Invoice invoice) {
        requireDispute(DisputeStatus.Disputed, InvalidStatus, invoice.state());
        apply(new DisputeReviewed(invoice.business(), invoice.state().investor()));
    }

    @CommandHandler
    void handle(ResolveDispute command, Invoice invoice) {
        requireDispute(DisputeStatus.UnderReview, DisputeNotUnderReview, invoice.state());
        Limits.requireLength(command.resolution(), 1, 2_000, InvalidDisputeReason, "resolution");
        apply(new DisputeResolved(invoice.business(), invoice.state().investor(), command.resolution()));
    }

    private static void requireDispute(DisputeStatus needed, ErrorCode otherwise, InvoiceState invoice) {
        require(invoice.dispute() != DisputeStatus.None, DisputeNotFound, "%s has no dispute.", invoice.id());
        require(
                invoice.dispute() == needed,
                otherwise,
                "The dispute on %s is %s, and this needs it %s.",
                invoice.id(),
                invoice.dispute(),
                needed);
    }
}
