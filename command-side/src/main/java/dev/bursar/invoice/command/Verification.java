package dev.bursar.invoice.command;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.log.Caller;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingCommand.CancelInvoice;
import dev.bursar.invoice.api.ListingCommand.ClearInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import dev.bursar.invoice.api.ListingEvent.InvoiceCancelled;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataCleared;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceVerified;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** An invoice before it is funded: it is described, verified, and perhaps cancelled. */
final class Verification {
    @CommandHandler
    void handle(SetInvoiceMetadata command, Invoice invoice, InvoiceMetadataIndex kept) {
        invoice.requireIs(InvoiceStatus.Pending);
        InvoiceMetadataUpdated updated = new InvoiceMetadataUpdated(
                invoice.business(),
                null,
                command.customerName(),
                command.customerAddress(),
                command.taxId(),
                command.notes(),
                command.lineItems());
        updated.metadata().requireDescribes(invoice.state().amount());
        if (!updated.metadata().equals(kept.of(command.id()))) {
            apply(updated);
        }
    }

    @CommandHandler
    void handle(ClearInvoiceMetadata command, Invoice invoice, InvoiceMetadataIndex kept) {
        invoice.requireIs(InvoiceStatus.Pending);
        if (kept.of(command.id()) != null) {
            apply(new InvoiceMetadataCleared(invoice.business(), null));
        }
    }

    @CommandHandler
    void handle(VerifyInvoice command, Invoice invoice, Caller verifier) {
        invoice.requireNotOwnedBy(verifier, "verify");
        invoice.requireIs(InvoiceStatus.Pending);
        invoice.requireNoDispute();
        apply(new InvoiceVerified(invoice.business(), null));
    }

    @CommandHandler
    void handle(CancelInvoice command, Invoice invoice, Bids bids, Instant now) {
        invoice.requireIs(InvoiceStatus.Pending, InvoiceStatus.Verified);
        apply(new InvoiceCancelled(
                invoice.business(),
                null,
                bids.liveOn(command.id(), now).stream().map(Bid::bidId).toList()));
    }
}
