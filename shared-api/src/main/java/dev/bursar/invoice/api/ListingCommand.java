package dev.bursar.invoice.api;

import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.VERIFIER;
import static dev.bursar.invoice.api.InvoiceRelation.BUSINESS;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offering a receivable, and describing it. */
public sealed interface ListingCommand extends InvoiceCommand {
    @Post(path = "/invoices", who = ANYONE)
    record UploadInvoice(
            @GeneratedIfAbsent InvoiceId id,
            @OwnLimit String number,
            AssetId asset,
            Amount amount,
            Instant dueDate,
            @OwnLimit String description,
            @Default("Other") Category category,
            @OwnLimit @Default("") List<String> tags)
            implements ListingCommand {}

    @Post(path = "/invoices/{id}/verify", who = VERIFIER)
    record VerifyInvoice(InvoiceId id) implements ListingCommand {}

    @Post(path = "/invoices/{id}/cancel", relations = BUSINESS)
    record CancelInvoice(InvoiceId id) implements ListingCommand {}

    @Post(path = "/invoices/{id}/set-metadata", relations = BUSINESS)
    record SetInvoiceMetadata(
            InvoiceId id,
            @Personal @OwnLimit String customerName,
            @Personal @OwnLimit String customerAddress,
            @Personal @OwnLimit String taxId,
            @Personal @OwnLimit @Nullable String notes,
            List<InvoiceMetadata.LineItem> lineItems)
            implements ListingCommand {}

    @Post(path = "/invoices/{id}/clear-metadata", relations = BUSINESS)
    record ClearInvoiceMetadata(InvoiceId id) implements ListingCommand {}

    @Post(path = "/invoices/{id}/set-category", relations = BUSINESS)
    record SetInvoiceCategory(InvoiceId id, Category category) implements ListingCommand {}

    @Post(path = "/invoices/{id}/add-tag", relations = BUSINESS)
    record AddInvoiceTag(InvoiceId id, @OwnLimit String tag) implements ListingCommand {}

    @Post(path = "/invoices/{id}/remove-tag", relations = BUSINESS)
    record RemoveInvoiceTag(InvoiceId id, @OwnLimit String tag) implements ListingCommand {}
}
