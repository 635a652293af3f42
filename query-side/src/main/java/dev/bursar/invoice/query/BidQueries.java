package dev.bursar.invoice.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidQuery.ListInvestorBids;
import dev.bursar.invoice.api.BidQuery.ListInvoiceBids;
import dev.bursar.invoice.api.BidQuery.ListRankedBids;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.BidView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Investors do not see each other's bids. */
@Component
final class BidQueries {

    @QueryHandler
    Page<BidView> handle(ListInvoiceBids query, Reader reader, Views views, Paging paging) {
        boolean seesAll = seesAll(InvoiceAccess.asReader(query.id(), reader, views), reader);
        return page(
                () -> {
                    Select<BidRow> asked = views.from(BidRow.class)
                            .where(BidRow::invoice)
                            .is(query.id())
                            .where(BidRow::investor)
                            .isIfGiven(query.investor());
                    return seesAll ? asked : asked.naming(reader, BidRow::investor);
                },
                query.status(),
                reader.now(),
                paging);
    }

    @QueryHandler
    Page<BidView> handle(ListRankedBids query, Reader reader, Views views) {
        reader.requireTakesPart(
                seesAll(views.existing(InvoiceRow.class, query.id()), reader), "the ranking of others' bids");
        Select<BidRow> live =
                live(views.from(BidRow.class).where(BidRow::invoice).is(query.id()), reader.now());
        return new Page<>(
                live.all(BidRow::position)
                        .map(BidRow::bid)
                        .sorted(Bid.RANKING)
                        .map(bid -> view(bid, reader.now()))
                        .toList(),
                null);
    }

    @QueryHandler
    Page<BidView> handle(ListInvestorBids query, Reader reader, Views views, Paging paging) {
        InvoiceAccess.asOwner(query.id(), reader, views);
        return page(
                () -> views.from(BidRow.class)
                        .where(BidRow::investor)
                        .is(query.id().party()),
                query.status(),
                reader.now(),
                paging);
    }

    private static boolean seesAll(InvoiceRow invoice, Reader reader) {
        return InvoiceAccess.readsAll(reader) || reader.is(invoice.business());
    }

    /** A bid past its time is expired whether or not an event has said so. */
    private static Page<BidView> page(
            Supplier<Select<BidRow>> bids, @Nullable BidStatus status, Instant now, Paging paging) {
        List<Select<? extends BidRow>> selects = new ArrayList<>();
        selects.add(
                status == BidStatus.Placed
                        ? live(bids.get(), now)
                        : bids.get().where(BidRow::recorded).isIfGiven(status));
        if (status == BidStatus.Expired) {
            selects.add(bids.get()
                    .where(BidRow::recorded)
                    .is(BidStatus.Placed)
                    .where(BidRow::expiresAt)
                    .isBelow(now));
        }
        return new Union<>(selects).page(BidRow::position, paging, row -> view(row.bid(), now));
    }

    private static Select<BidRow> live(Select<BidRow> bids, Instant now) {
        return bids.where(BidRow::recorded)
                .is(BidStatus.Placed)
                .where(BidRow::expiresAt)
                .isAtLeast(now);
    }

    private static BidView view(Bid bid, Instant now) {
        return new BidView(
                bid.bidId(),
                bid.invoice(),
                bid.investor(),
                bid.amount(),
                bid.expectedReturn(),
                bid.platformFeeBps(),
                bid.status(now),
                bid.placedAt(),
                bid.expiresAt());
    }
}
