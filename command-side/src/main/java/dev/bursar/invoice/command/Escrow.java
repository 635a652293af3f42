package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Access;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.RepaymentCommand.RefundEscrow;
import dev.bursar.invoice.api.RepaymentCommand.ReleaseEscrow;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.EscrowReleased;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** The advance leaves the invoice's account once: to the business, or back to the investor. */
final class Escrow {
    @CommandHandler
    void handle(ReleaseEscrow command, Invoice invoice, Caller verifier) {
        invoice.requireNotOwnedBy(verifier, "release");
        requireHeld(invoice);
        invoice.requireNoDispute();
        release(invoice);
    }

    @CommandHandler
    void handle(RefundEscrow command, Invoice invoice, Caller caller, Access access, Instant now) {
        requireHeld(invoice);
        if (!access.wieldsAdmin(caller)) {
            Instant dueDate = invoice.state().dueDate();
            require(
                    caller.is(invoice.business()) || now.isAfter(dueDate),
                    OperationNotAllowed,
                    "The investor may take its advance back only after %s.",
                    dueDate);
            invoice.requireNoDispute();
        }
        unwind(invoice);
    }

    static void release(Invoice invoice) {
        Amount advance = invoice.funding().advance();
        apply(new EscrowReleased(
                invoice.business(),
                invoice.investor(),
                advance,
                invoice.postings()
                        .move(advance, invoice.escrow(), invoice.business().account())
                        .list()));
    }

    /** Everyone gets back what it put in, but for the premium. */
    static void unwind(Invoice invoice) {
        Funding funding = invoice.funding();
        Postings postings = invoice.postings()
                .move(funding.advance(), invoice.escrow(), invoice.investor().account())
                .move(funding.paid(), invoice.escrow(), invoice.business().account());
        apply(new EscrowRefunded(
                invoice.business(), invoice.investor(), funding.advance(), funding.paid(), postings.list()));
        Underwriting.releaseCover(invoice);
    }

    private static void requireHeld(Invoice invoice) {
        invoice.requireIs(InvoiceStatus.Funded);
        require(
                invoice.funding().isHeld(),
                InvalidStatus,
                "The advance on %s has been released.",
                invoice.state().id());
    }
}
