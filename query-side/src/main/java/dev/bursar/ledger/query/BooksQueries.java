package dev.bursar.ledger.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.AccountBalance;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.AssetTotals;
import dev.bursar.ledger.api.KindMovement;
import dev.bursar.ledger.api.LedgerQuery.GetTrialBalance;
import dev.bursar.ledger.api.LedgerQuery.ListBalances;
import dev.bursar.ledger.api.LedgerQuery.ListMovements;
import dev.bursar.ledger.api.TrialBalance;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** The books as a whole, now or at a date. */
@Component
final class BooksQueries {

    @QueryHandler
    TrialBalance handle(GetTrialBalance query, Views views, EventLog log) {
        long position = PositionSpan.of(null, query.asOf(), query.zone(), log).last();
        List<AssetTotals> assets = views.from(AssetRow.class)
                .where(AssetRow::position)
                .isAtMost(position)
                .all(AssetRow::position)
                .map(asset -> query.asOf() == null ? addedUp(asset.id(), views) : totalsAt(position, asset.id(), views))
                .toList();
        return new TrialBalance(assets.stream().allMatch(asset -> asset.debits().equals(asset.credits())), assets);
    }

    @QueryHandler
    Page<AccountBalance> handle(ListBalances query, Views views, Paging paging, EventLog log) {
        long position = PositionSpan.of(null, query.asOf(), query.zone(), log).last();
        if (query.asset() != null) {
            views.existing(AssetRow.class, query.asset());
        }
        Supplier<Select<BalanceRow>> asked = () -> {
            Select<BalanceRow> rows = views.from(BalanceRow.class)
                    .where(BalanceRow::asset)
                    .isIfGiven(query.asset())
                    .where(BalanceRow::opened)
                    .isAtMost(position);
            return query.kind() == null ? rows : BalanceRow.ofKind(query.kind(), rows);
        };
        int few = paging.limit() + 1;
        Stream<Map.Entry<BalanceRow, Amount>> held = Stream.iterate(
                        BalanceRow.notClosedBy(position, requireNonNullElse(paging.afterText(), ""), few, asked),
                        rows -> !rows.isEmpty(),
                        rows -> rows.size() < few
                                ? List.of()
                                : BalanceRow.notClosedBy(
                                        position, rows.get(few - 1).holding(), few, asked))
                .flatMap(List::stream)
                .map(row -> Map.entry(row, Balances.at(position, row, views)))
                .filter(row -> !row.getValue().isZero());
        return paging.page(held, row -> row.getKey().holding())
                .map(row -> new AccountBalance(
                        row.getKey().account(),
                        row.getKey().account().kind(),
                        row.getKey().asset(),
                        row.getValue()));
    }

    @QueryHandler
    Page<KindMovement> handle(ListMovements query, Views views, Paging paging, EventLog log) {
        views.existing(AssetRow.class, query.asset());
        PositionSpan span = PositionSpan.of(query.from(), query.to(), query.zone(), log);
        Turnovers before =
                Turnovers.unpack(BooksRow.at(span.after(), query.asset(), views).byKind());
        Turnovers after =
                Turnovers.unpack(BooksRow.at(span.last(), query.asset(), views).byKind());
        Set<String> kinds = after.names().tailSet(requireNonNullElse(paging.afterText(), ""), false);
        return paging.page(kinds.stream(), kind -> kind).map(kind -> {
            Turnover moved = after.of(kind).minus(before.of(kind));
            return new KindMovement(
                    kind,
                    query.asset(),
                    before.of(kind).net(),
                    moved.in(),
                    moved.out(),
                    after.of(kind).net());
        });
    }

    private static AssetTotals totalsAt(long position, AssetId asset, Views views) {
        BooksRow books = BooksRow.at(position, asset, views);
        return new AssetTotals(asset, books.debits(), books.credits());
    }

    /** From the balances themselves, so that a wrong one shows. */
    private static AssetTotals addedUp(AssetId asset, Views views) {
        return new AssetTotals(
                asset,
                total(balances(asset, views).isBelow(Amount.ZERO)),
                total(balances(asset, views).isAbove(Amount.ZERO)));
    }

    private static Select<BalanceRow>.Filter<Amount> balances(AssetId asset, Views views) {
        return views.from(BalanceRow.class).where(BalanceRow::asset).is(asset).where(BalanceRow::balance);
    }

    private static BigInteger total(Select<BalanceRow> balances) {
        return balances.sum(BalanceRow::balance).abs();
    }
}
