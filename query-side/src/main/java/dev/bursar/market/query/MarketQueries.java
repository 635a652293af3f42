package dev.bursar.market.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.Activity;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.MarketAnalytics;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketQuery.GetMarket;
import dev.bursar.market.api.MarketQuery.GetMarketAnalytics;
import dev.bursar.market.api.MarketQuery.GetMarketPosition;
import dev.bursar.market.api.MarketQuery.ListLiquidatable;
import dev.bursar.market.api.MarketQuery.ListMarketActivity;
import dev.bursar.market.api.MarketQuery.ListMarkets;
import dev.bursar.market.api.MarketState;
import dev.bursar.market.api.MarketView;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** Every figure is as if interest had been counted up to now. */
@Component
final class MarketQueries implements AccountReaders {

    @Override
    public String accountKind() {
        return "market";
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        views.existing(MarketRow.class, new MarketId(id));
        reader.requireTakesPart(
                views.from(MarketPositionRow.class)
                        .where(MarketPositionRow::market)
                        .is(new MarketId(id))
                        .naming(reader, MarketPositionRow::party)
                        .exists(),
                "the account of the market " + id);
    }

    @QueryHandler
    Page<MarketView> handle(ListMarkets query, Reader reader, Views views, Paging paging) {
        if (query.mine()) {
            return views.from(MarketPositionRow.class)
                    .where(MarketPositionRow::party)
                    .is(reader.oneParty())
                    .where(MarketPositionRow::hasStake)
                    .is(true)
                    .page(
                            MarketPositionRow::position,
                            paging,
                            row -> MarketViews.market(accrued(row.market(), reader, views), reader.now()));
        }
        return views.from(MarketRow.class)
                .page(
                        MarketRow::position,
                        paging,
                        row -> MarketViews.market(accrued(row.id(), reader, views), reader.now()));
    }

    @QueryHandler
    MarketView handle(GetMarket query, Reader reader, Views views) {
        return MarketViews.market(accrued(query.id(), reader, views), reader.now());
    }

    @QueryHandler
    MarketAnalytics handle(GetMarketAnalytics query, Reader reader, Views views) {
        MarketState market = accrued(query.id(), reader, views);
        MarketRow row = views.get(MarketRow.class, query.id());
        BigInteger scale = MarketViews.PRICE_SCALE;
        return new MarketAnalytics(
                Health.worth(
                                market,
                                reader.now(),
                                listing -> listing.funds().totalSupplied().value(),
                                listing -> 1)
                        .map(worth -> worth.divide(scale))
                        .orElse(null),
                Health.worth(
                                market,
                                reader.now(),
                                listing -> listing.funds().totalDebt().value(),
                                listing -> 1)
                        .map(worth -> Exact.divideUp(worth, scale))
                        .orElse(null),
                row.users(),
                row.transactions());
    }

    @QueryHandler
    MarketPositionView handle(GetMarketPosition query, Reader reader, Views views) {
        MarketState market = accrued(query.id(), reader, views);
        PartyId party = query.party() == null ? reader.oneParty() : query.party();
        MarketPositionView view = MarketViews.position(
                UserRow.of(market.id(), party, views),
                MarketRows.book(views).position(market.id(), party),
                market,
                reader.now());
        reader.requireTakesPart(reader.is(party) || view.liquidatable(), "the position of " + party.value());
        return view;
    }

    @QueryHandler
    Page<MarketPositionView> handle(ListLiquidatable query, Reader reader, Views views, Paging paging) {
        MarketState market = accrued(query.id(), reader, views);
        return views.from(MarketPositionRow.class)
                .where(MarketPositionRow::market)
                .is(market.id())
                .where(MarketPositionRow::indebted)
                .is(true)
                .pageOfSome(
                        MarketPositionRow::party,
                        paging,
                        debtor -> Optional.of(debtor.state())
                                .filter(position -> Health.of(position, market, reader.now())
                                        .isBelow(market.settings().liquidationThresholdBps()))
                                .map(position -> MarketViews.position(
                                        UserRow.of(market.id(), debtor.party(), views),
                                        position,
                                        market,
                                        reader.now())));
    }

    @QueryHandler
    Page<Activity> handle(ListMarketActivity query, Reader reader, Views views, Paging paging) {
        views.existing(MarketRow.class, query.id());
        return views.from(ActivityRow.class)
                .where(ActivityRow::market)
                .is(query.id())
                .where(ActivityRow::party)
                .isIfGiven(query.party())
                .readBy(reader, ActivityRow::party)
                .descending()
                .page(ActivityRow::position, paging, ActivityRow::activity);
    }

    private static MarketState accrued(MarketId id, Reader reader, Views views) {
        return views.existing(MarketStateRow.class, id).state().accruedTo(reader.now());
    }
}
