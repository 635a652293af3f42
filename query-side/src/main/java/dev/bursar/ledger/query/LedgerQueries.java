package dev.bursar.ledger.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerQuery.GetAsset;
import dev.bursar.ledger.api.LedgerQuery.ListAssets;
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
}
