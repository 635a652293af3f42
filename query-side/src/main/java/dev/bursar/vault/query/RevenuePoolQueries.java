package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.ledger.query.Balances;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.RevenuePoolQuery.GetRevenuePool;
import dev.bursar.vault.api.RevenuePoolQuery.ListRevenuePools;
import dev.bursar.vault.api.RevenuePoolQuery.ListSellerPrices;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.SellerPriceView;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class RevenuePoolQueries implements AccountReaders {

    @Override
    public String accountKind() {
        return "revenue-pool";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asOwner(new RevenuePoolId(id), reader, views);
    }

    @QueryHandler
    Page<RevenuePoolView> handle(ListRevenuePools query, Reader reader, Views views, Paging paging) {
        return views.from(RevenuePoolRow.class)
                .where(RevenuePoolRow::owner)
                .isIfGiven(query.owner())
                .readBy(reader, RevenuePoolRow::owner)
                .page(RevenuePoolRow::position, paging, row -> view(row, views));
    }

    @QueryHandler
    RevenuePoolView handle(GetRevenuePool query, Reader reader, Views views) {
        return view(asOwner(query.id(), reader, views), views);
    }

    @QueryHandler
    Page<SellerPriceView> handle(ListSellerPrices query, Views views, Paging paging) {
        RevenuePoolRow pool = views.existing(RevenuePoolRow.class, query.id());
        return views.from(SellerPriceRow.class)
                .where(SellerPriceRow::pool)
                .is(pool.id())
                .page(
                        SellerPriceRow::position,
                        paging,
                        row -> new SellerPriceView(
                                row.apiId(),
                                pool.asset(),
                                row.price().price(),
                                row.price().perCalls()));
    }

    private static RevenuePoolView view(RevenuePoolRow row, Views views) {
        Amount balance =
                Balances.beside(views, RevenuePoolRow.class).of(row.id().account(), row.asset(), row.position());
        return new RevenuePoolView(row.id(), row.owner(), row.asset(), balance);
    }

    private static RevenuePoolRow asOwner(RevenuePoolId id, Reader reader, Views views) {
        RevenuePoolRow row = views.existing(RevenuePoolRow.class, id);
        reader.requireTakesPart(reader.is(row.owner()), "the pool " + id.value());
        return row;
    }
}
