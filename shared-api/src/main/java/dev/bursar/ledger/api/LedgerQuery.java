package dev.bursar.ledger.api;

import static dev.bursar.core.api.Readers.AUDITORS;
import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public interface LedgerQuery {
    @Get(path = "/assets", readers = PUBLIC)
    record ListAssets() implements Query<Page<Asset>> {}

    @Get(path = "/assets/{id}", readers = PUBLIC)
    record GetAsset(AssetId id) implements Query<Asset> {}

    @Get(path = "/audit/trial-balance", readers = AUDITORS)
    record GetTrialBalance() implements Query<TrialBalance> {}

    @Get(path = "/accounts/{id}")
    record GetAccount(Account id, @Nullable Instant asOf) implements Query<AccountBalances> {}

    @Get(path = "/accounts/{id}/entries")
    record ListEntries(Account id, @Nullable AssetId asset) implements Query<Page<StatementEntry>> {}

    @Get(path = "/accounts/{id}/shortfall")
    record GetShortfall(Account id, AssetId asset) implements Query<Shortfall> {}
}
