package dev.bursar.position.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.LedgerQueries;
import dev.bursar.position.api.Arrears;
import dev.bursar.position.api.PositionQuery.ListArrears;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class ArrearsQueries {

    /** The contracts due from {@code first}, where there is one, to just before {@code end}. */
    private record Bucket(String name, @Nullable Instant first, Instant end) {}

    private final List<ArrearsSource> products;

    ArrearsQueries(List<ArrearsSource> products) {
        this.products = products;
    }

    @QueryHandler
    Page<Arrears> handle(ListArrears query, Reader reader, Views views, Paging paging) {
        LedgerQueries.requireAsset(query.asset(), views);
        return paging.pageOf(products.stream()
                .flatMap(product -> buckets(reader.now())
                        .map(bucket -> total(
                                product.product(), bucket, query.asset(), product.receivables(query.asset(), views))))
                .toList());
    }

    /** A part of a day counts as one, so 30 days and a second are 31. */
    private static Stream<Bucket> buckets(Instant now) {
        return Stream.of(
                new Bucket("Current", now, Receivable.NEVER),
                new Bucket("1-30", daysBefore(now, 30), now),
                new Bucket("31-60", daysBefore(now, 60), daysBefore(now, 30)),
                new Bucket("61-90", daysBefore(now, 90), daysBefore(now, 60)),
                new Bucket("91+", null, daysBefore(now, 90)));
    }

    private static Instant daysBefore(Instant now, int days) {
        return now.minus(Duration.ofDays(days));
    }

    private static <R extends Receivable> Arrears total(
            String product, Bucket bucket, AssetId asset, Select<R> contracts) {
        Select<R> within = contracts
                .where(Receivable::lateAfter)
                .isAtLeastIfGiven(bucket.first())
                .where(Receivable::lateAfter)
                .isBelow(bucket.end());
        return new Arrears(product, bucket.name(), asset, within.count(), within.sum(Receivable::outstanding));
    }
}
