package dev.bursar.invoice.api;

import dev.bursar.invoice.api.ListingEvent.InvoiceCategoryUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagAdded;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagRemoved;
import java.util.List;
import java.util.stream.Stream;

/** The words by which an invoice is found. */
public record Classification(Category category, List<String> tags) {
    Classification after(InvoiceEvent event) {
        if (event instanceof InvoiceTagAdded e) {
            return new Classification(
                    category, Stream.concat(tags.stream(), Stream.of(e.tag())).toList());
        }
        if (event instanceof InvoiceTagRemoved e) {
            return new Classification(
                    category, tags.stream().filter(tag -> !tag.equals(e.tag())).toList());
        }
        return event instanceof InvoiceCategoryUpdated e ? new Classification(e.category(), tags) : this;
    }
}
