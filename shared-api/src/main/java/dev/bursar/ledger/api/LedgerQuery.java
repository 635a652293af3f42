package dev.bursar.ledger.api;

import static dev.bursar.core.api.Readers.AUDITORS_AND_TREASURERS;
import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.TimeOrDate;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

public interface LedgerQuery {
    @Get(path = "/assets", readers = PUBLIC)
    record ListAssets() implements Query<Page<Asset>> {}

    @Get(path = "/assets/{id}", readers = PUBLIC)
    record GetAsset(AssetId id) implements Query<Asset> {}

    @Get(path = "/audit/trial-balance", readers = AUDITORS_AND_TREASURERS)
    record GetTrialBalance(
            @Nullable TimeOrDate asOf, @Nullable ZoneId zone) implements Query<TrialBalance> {
        public GetTrialBalance() {
            this(null, null);
        }
    }

    @Get(path = "/audit/balances", readers = AUDITORS_AND_TREASURERS)
    record ListBalances(
            @Nullable TimeOrDate asOf,
            @Nullable ZoneId zone,
            @Nullable AssetId asset,
            @Nullable String kind) implements Query<Page<AccountBalance>> {}

    @Get(path = "/audit/movements", readers = AUDITORS_AND_TREASURERS)
    record ListMovements(
            AssetId asset,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone) implements Query<Page<KindMovement>> {}

    @Get(path = "/accounts/{id}")
    record GetAccount(Account id, @Nullable Instant asOf) implements Query<AccountBalances> {}

    @Get(path = "/accounts/{id}/entries")
    record ListEntries(
            Account id,
            @Nullable AssetId asset,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone,
            @Nullable String reference,
            @Default("asc") StatementOrder order)
            implements Query<Page<StatementEntry>> {
        public ListEntries(Account id, @Nullable AssetId asset) {
            this(id, asset, null, null, null, null, StatementOrder.asc);
        }
    }

    @Get(path = "/accounts/{id}/summary")
    record GetAccountSummary(
            Account id,
            AssetId asset,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone) implements Query<AccountSummary> {}

    @Get(path = "/accounts/{id}/shortfall")
    record GetShortfall(Account id, AssetId asset) implements Query<Shortfall> {}
}
