package dev.bursar.invoice.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InvoiceQuery.ListInvoices;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.position.query.Receivable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the filters of a list into a select. */
record InvoiceSearch(ListInvoices query, Instant now) {
    /** More than an invoice can have, so that any beyond these could change nothing. */
    private static final int MOST_TAGS_LOOKED_AT = 11;

    /** Walks the rarest mark in creation order, and looks up the other marks and the ranges by position. */
    Select<? extends InvoiceListing> among(Stream<Facet.Mark> grounds, Views views) {
        List<Facet.Mark> marks = Stream.concat(grounds, marks())
                .distinct()
                .sorted(Comparator.comparing(Facet.Mark::facet))
                .toList();
        Select<InvoiceRow> inRange = Receivable.overdueIfGiven(views.from(InvoiceRow.class), query.overdue(), now)
                .where(InvoiceRow::amount)
                .isAtLeastIfGiven(query.minAmount())
                .where(InvoiceRow::amount)
                .isAtMostIfGiven(query.maxAmount())
                .where(InvoiceRow::rating)
                .isAtLeastIfGiven(query.minRating());
        if (marks.isEmpty()) {
            return inRange;
        }
        Select<MarkRow> marked = MarkRow.of(marks.get(0), views);
        marks.stream()
                .skip(1)
                .forEach(mark -> marked.whereSome(MarkRow::position, MarkRow.of(mark, views), MarkRow::position));
        return query.minAmount() == null
                        && query.maxAmount() == null
                        && query.minRating() == null
                        && query.overdue() == null
                ? marked
                : marked.whereSome(MarkRow::position, inRange, InvoiceRow::position);
    }

    /** Whether every match has the reader as a party, and so is its to read in full. */
    boolean isOnlyOf(Reader reader) {
        return reader.is(query.business()) || reader.is(query.investor()) || reader.is(query.insurer());
    }

    /** An invoice has one status, so it is no use looking among those of another. */
    boolean allowsStatusIn(List<Facet.Mark> grounds) {
        return grounds.stream()
                .filter(ground -> ground.facet() == Facet.STATUS)
                .allMatch(ground -> marks().noneMatch(mark -> mark.facet() == Facet.STATUS && !mark.equals(ground)));
    }

    /** Whether a match would tell a losing bidder something that its view of the invoice leaves out. */
    boolean asksBeyondOffer() {
        return Stream.<@Nullable Object>of(
                        query.investor(),
                        query.customerName(),
                        query.taxId(),
                        query.minRating(),
                        query.disputeStatus(),
                        query.disputed(),
                        query.overdue(),
                        query.escrowStatus(),
                        query.insurer(),
                        query.insuranceStatus())
                .anyMatch(Objects::nonNull);
    }

    private Stream<Facet.Mark> marks() {
        return Stream.of(
                        Facet.STATUS.of(query.status()),
                        Facet.STATUS.of(Boolean.TRUE.equals(query.overdue()) ? InvoiceStatus.Funded : null),
                        Facet.ESCROW_STATUS.of(query.escrowStatus()),
                        Facet.BUSINESS.of(query.business()),
                        Facet.INVESTOR.of(query.investor()),
                        Facet.INSURER.of(query.insurer()),
                        Facet.INSURANCE_STATUS.of(query.insuranceStatus()),
                        Stream.ofNullable(query.number()).map(Normalised::of).flatMap(Facet.NUMBER::of),
                        Facet.ASSET.of(query.asset()),
                        Facet.CATEGORY.of(query.category()),
                        query.tag().stream()
                                .map(Normalised::of)
                                .distinct()
                                .limit(MOST_TAGS_LOOKED_AT)
                                .flatMap(Facet.TAG::of),
                        CustomerDigests.of(query.customerName(), query.taxId()).marks(),
                        Facet.RATED.of(query.minRating() == null ? null : true),
                        Facet.DISPUTE_STATUS.of(query.disputeStatus()),
                        Boolean.FALSE.equals(query.disputed())
                                ? Facet.DISPUTE_STATUS.of(DisputeStatus.None)
                                : Facet.DISPUTED.of(query.disputed()))
                .flatMap(marks -> marks);
    }
}
