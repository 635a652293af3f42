package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.AssetTotals;
import dev.bursar.ledger.api.LedgerQuery.GetAsset;
import dev.bursar.ledger.api.LedgerQuery.GetTrialBalance;
import dev.bursar.ledger.api.LedgerQuery.ListAssets;
import dev.bursar.ledger.api.TrialBalance;
import java.math.BigInteger;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class LedgerQueries {

    public static void requireAsset(AssetId asset, Views views) {
        views.existing(AssetRow.class, asset);
    }

    @QueryHandler
    Page<Asset> handle(ListAssets query, Views views, Paging paging) {
        return views.from(AssetRow.class).page(AssetRow::position, paging, row -> new Asset(row.id(), row.decimals()));
    }

    @QueryHandler
    Asset handle(GetAsset query, Views views) {
        return new Asset(query.id(), views.existing(AssetRow.class, query.id()).decimals());
    }

    @QueryHandler
    TrialBalance handle(GetTrialBalance query, Views views) {
        List<AssetTotals> assets = views.from(AssetRow.class)
                .all(AssetRow::position)
                .map(asset -> new AssetTotals(
                        asset.id(),
                        total(balances(asset.id(), views).isBelow(Amount.ZERO)),
                        total(balances(asset.id(), views).isAbove(Amount.ZERO))))
                .toList();
        return new TrialBalance(assets.stream().allMatch(asset -> asset.debits().equals(asset.credits())), assets);
    }

    private static Select<BalanceRow>.Filter<Amount> balances(AssetId asset, Views views) {
        return views.from(BalanceRow.class).where(BalanceRow::asset).is(asset).where(BalanceRow::balance);
    }

    private static BigInteger total(Select<BalanceRow> balances) {
        return balances.sum(BalanceRow::balance).abs();
    }
}
