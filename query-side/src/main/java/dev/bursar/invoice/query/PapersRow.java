package dev.bursar.invoice.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.Dispute;
import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceMetadata;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataCleared;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRated;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What people have written on an invoice. It is kept apart, as it is large and seldom changes. */
@Table(name = "invoice_papers", key = "id")
record PapersRow(
        InvoiceId id,
        String number,
        String description,
        @Nullable InvoiceMetadata metadata,
        @Nullable String feedback,
        @Nullable Dispute dispute,
        CustomerDigests customer) {
    PapersRow with(CustomerDigests digests) {
        return new PapersRow(id, number, description, metadata, feedback, dispute, digests);
    }

    PapersRow after(InvoiceEvent event, Stamp stamp) {
        InvoiceMetadata kept = event instanceof InvoiceMetadataCleared ? null : metadata;
        return new PapersRow(
                id,
                number,
                description,
                event instanceof InvoiceMetadataUpdated e ? e.metadata() : kept,
                event instanceof InvoiceRated e ? e.feedback() : feedback,
                disputeAfter(event, stamp.caller().party(), stamp.time()),
                kept == null ? CustomerDigests.NONE : customer);
    }

    private @Nullable Dispute disputeAfter(InvoiceEvent event, PartyId actor, Instant time) {
        if (event instanceof DisputeOpened e) {
            return new Dispute(actor, time, e.reason(), e.evidence(), null, null, null);
        }
        return event instanceof DisputeResolved e && dispute != null
                ? new Dispute(
                        dispute.createdBy(),
                        dispute.createdAt(),
                        dispute.reason(),
                        dispute.evidence(),
                        e.resolution(),
                        actor,
                        time)
                : dispute;
    }
}
