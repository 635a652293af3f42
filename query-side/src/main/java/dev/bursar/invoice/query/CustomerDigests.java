package dev.bursar.invoice.query;

import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.core.log.Sha256;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the filters on a customer match by, so that the read model holds no name and no tax id. */
record CustomerDigests(@Nullable String name, @Nullable String taxId) {
    static final CustomerDigests NONE = new CustomerDigests(null, null);

    static CustomerDigests of(@Nullable String name, @Nullable String taxId) {
        return new CustomerDigests(name == null ? null : Sha256.hex(name), taxId == null ? null : Sha256.hex(taxId));
    }

    /** None, if the values have been erased since the event. */
    static CustomerDigests of(InvoiceMetadataUpdated event, PersonalValues values) {
        Reference name = Reference.read(event.customerName());
        Reference taxId = Reference.read(event.taxId());
        Map<Reference, String> opened = values.open(List.of(name, taxId));
        return of(opened.get(name), opened.get(taxId));
    }

    Stream<Facet.Mark> marks() {
        return Stream.concat(Facet.CUSTOMER_NAME.of(name), Facet.TAX_ID.of(taxId));
    }
}
