package dev.bursar.invoice.query;

import dev.bursar.core.api.Id;
import dev.bursar.core.log.Reader;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.Funding;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.party.api.PartyId;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to find invoices. They are in order of how few invoices one value of each is likely to find. */
enum Facet {
    NUMBER,
    TAX_ID,
    CUSTOMER_NAME,
    /** The parties of an invoice on which money is still owed. */
    UNSETTLED_PARTY,
    INSURER,
    BIDDER,
    INVESTOR,
    BUSINESS,
    TAG,
    INSURANCE_STATUS,
    DISPUTE_STATUS,
    DISPUTED,
    RATED,
    ESCROW_STATUS,
    STATUS,
    ASSET,
    CATEGORY;

    /** One value of a facet, or with a reader, the id of any of its customers. */
    record Mark(Facet facet, String text, @Nullable Reader reader) {}

    /** The value that names the reader, or any customer that it reads for. */
    Stream<Mark> naming(Reader reader) {
        return Stream.of(new Mark(this, reader.party().value(), reader.readsForCustomers() ? reader : null));
    }

    /** None for a null value. */
    Stream<Mark> of(@Nullable Object value) {
        return Stream.ofNullable(value)
                .map(present -> new Mark(this, present instanceof Id id ? id.value() : present.toString(), null));
    }

    /** All an invoice's marks but its number's and its bidders'. */
    static Set<Mark> marksOf(InvoiceState invoice, CustomerDigests customer) {
        return Stream.of(
                        customer.marks(),
                        unsettledParties(invoice).flatMap(UNSETTLED_PARTY::of),
                        INSURER.of(invoice.insurer()),
                        Stream.ofNullable(invoice.insurance())
                                .map(Insurance::status)
                                .flatMap(INSURANCE_STATUS::of),
                        INVESTOR.of(invoice.investor()),
                        BUSINESS.of(invoice.business()),
                        invoice.classification().tags().stream().flatMap(TAG::of),
                        DISPUTE_STATUS.of(invoice.dispute()),
                        DISPUTED.of(invoice.dispute() == DisputeStatus.None ? null : true),
                        RATED.of(invoice.rating() == null ? null : true),
                        ESCROW_STATUS.of(
                                invoice.funding() == null
                                        ? null
                                        : invoice.funding().escrow()),
                        STATUS.of(invoice.status()),
                        ASSET.of(invoice.asset()),
                        CATEGORY.of(invoice.classification().category()))
                .flatMap(marks -> marks)
                .collect(Collectors.toSet());
    }

    private static Stream<PartyId> unsettledParties(InvoiceState invoice) {
        Funding funding = invoice.funding();
        return funding == null || funding.outstanding().isZero()
                ? Stream.of()
                : Stream.concat(
                        Stream.of(invoice.business(), funding.investor()), Stream.ofNullable(invoice.insurer()));
    }
}
