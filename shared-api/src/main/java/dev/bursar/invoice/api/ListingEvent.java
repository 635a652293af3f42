package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.core.api.Personal;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.OpensPayable;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface ListingEvent extends InvoiceEvent {
    @EventType("invoice_uploaded")
    record InvoiceUploaded(
            PartyId business,
            @Nullable PartyId investor,
            String number,
            AssetId asset,
            Amount amount,
            Instant dueDate,
            String description,
            Category category,
            List<String> tags)
            implements ListingEvent, Opens, OpensPayable {
        @Override
        public Account payableAs(String id) {
            return new InvoiceId(id).account();
        }
    }

    @EventType("invoice_verified")
    record InvoiceVerified(PartyId business, @Nullable PartyId investor) implements ListingEvent {}

    @EventType("invoice_cancelled")
    record InvoiceCancelled(PartyId business, @Nullable PartyId investor, List<BidId> cancelledBids)
            implements ListingEvent {}

    @EventType("invoice_metadata_updated")
    record InvoiceMetadataUpdated(
            PartyId business,
            @Nullable PartyId investor,
            @Personal(of = "business") String customerName,
            @Personal(of = "business") String customerAddress,
            @Personal(of = "business") String taxId,
            @Personal(of = "business") @Nullable String notes,
            List<InvoiceMetadata.LineItem> lineItems)
            implements ListingEvent {
        public InvoiceMetadata metadata() {
            return new InvoiceMetadata(customerName, customerAddress, taxId, notes, lineItems);
        }
    }

    @EventType("invoice_metadata_cleared")
    record InvoiceMetadataCleared(
            PartyId business, @Nullable PartyId investor) implements ListingEvent {}

    @EventType("invoice_category_updated")
    record InvoiceCategoryUpdated(
            PartyId business, @Nullable PartyId investor, Category oldCategory, Category category)
            implements ListingEvent {}

    @EventType("invoice_tag_added")
    record InvoiceTagAdded(PartyId business, @Nullable PartyId investor, String tag) implements ListingEvent {}

    @EventType("invoice_tag_removed")
    record InvoiceTagRemoved(PartyId business, @Nullable PartyId investor, String tag) implements ListingEvent {}
}
