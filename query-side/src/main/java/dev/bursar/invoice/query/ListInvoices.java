package dev.bursar.invoice.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The invoices that pass every filter and have every tag. */
@Get(path = "/invoices")
record ListInvoices(
        @Nullable InvoiceStatus status,
        @Nullable PartyId business,
        @Nullable PartyId investor,
        @Nullable AssetId asset,
        @Nullable Category category,
        @Default("") List<String> tag,
        @Nullable String customerName,
        @Nullable String taxId,
        @Nullable Amount minAmount,
        @Nullable Amount maxAmount,
        @Nullable Long minRating,
        @Nullable DisputeStatus disputeStatus,
        @Nullable Boolean disputed) {
    /** More than an invoice can have, so that any beyond these could change nothing. */
    private static final int MOST_TAGS_LOOKED_AT = 11;

    /** Walks the rarest mark in creation order, and looks up the other marks and the ranges by position. */
    Select<? extends InvoiceListing> among(Stream<Facet.Mark> grounds, Views views) {
        List<Facet.Mark> marks = Stream.concat(grounds, marks())
                .distinct()
                .sorted(Comparator.comparing(Facet.Mark::facet))
                .toList();
        Select<InvoiceRow> inRange = views.from(InvoiceRow.class)
                .where(InvoiceRow::amount)
                .isAtLeastIfGiven(minAmount)
                .where(InvoiceRow::amount)
                .isAtMostIfGiven(maxAmount)
                .where(InvoiceRow::rating)
                .isAtLeastIfGiven(minRating);
        if (marks.isEmpty()) {
            return inRange;
        }
        Select<MarkRow> marked = MarkRow.of(marks.get(0), views);
        marks.stream()
                .skip(1)
                .forEach(mark -> marked.whereSome(MarkRow::position, MarkRow.of(mark, views), MarkRow::position));
        return minAmount == null && maxAmount == null && minRating == null
                ? marked
                : marked.whereSome(MarkRow::position, inRange, InvoiceRow::position);
    }

    private Stream<Facet.Mark> marks() {
        return Stream.of(
                        Facet.STATUS.of(status),
                        Facet.BUSINESS.of(business),
                        Facet.INVESTOR.of(investor),
                        Facet.ASSET.of(asset),
                        Facet.CATEGORY.of(category),
                        tag.stream()
                                .map(Normalised::of)
                                .distinct()
                                .limit(MOST_TAGS_LOOKED_AT)
                                .flatMap(Facet.TAG::of),
                        Facet.CUSTOMER_NAME.of(customerName),
                        Facet.TAX_ID.of(taxId),
                        Facet.RATED.of(minRating == null ? null : true),
                        Facet.DISPUTE_STATUS.of(disputeStatus),
                        Boolean.FALSE.equals(disputed)
                                ? Facet.DISPUTE_STATUS.of(DisputeStatus.None)
                                : Facet.DISPUTED.of(disputed))
                .flatMap(marks -> marks);
    }
}
