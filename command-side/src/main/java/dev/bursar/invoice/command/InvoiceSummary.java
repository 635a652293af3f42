package dev.bursar.invoice.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.invoice.api.RepaymentEvent.EscrowReleased;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceOverdueFlagged;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * As much of an invoice as the indexes that span invoices need.
 *
 * @param position that of its upload
 * @param number normalised
 * @param advance 0 until it is funded
 */
record InvoiceSummary(
        InvoiceId id,
        long position,
        PartyId business,
        String number,
        AssetId asset,
        Instant dueDate,
        @Nullable PartyId investor,
        Amount advance,
        InvoiceStatus status,
        boolean released,
        boolean disputed,
        boolean flagged) {
    static InvoiceSummary of(InvoiceUploaded e, Stamp stamp) {
        return new InvoiceSummary(
                new InvoiceId(stamp.sourceId()),
                stamp.position(),
                e.business(),
                Normalised.of(e.number()),
                e.asset(),
                e.dueDate(),
                null,
                Amount.ZERO,
                InvoiceStatus.Pending,
                false,
                false,
                false);
    }

    InvoiceSummary after(InvoiceEvent event) {
        return new InvoiceSummary(
                id,
                position,
                business,
                number,
                asset,
                dueDate,
                event instanceof BidAccepted e ? e.investor() : investor,
                event instanceof BidAccepted e ? e.amount() : advance,
                status.after(event),
                released || event instanceof EscrowReleased,
                event instanceof DisputeOpened || (disputed && !(event instanceof DisputeResolved)),
                flagged || event instanceof InvoiceOverdueFlagged);
    }

    PartyId funder() {
        return requireNonNull(investor);
    }
}
