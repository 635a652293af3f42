package dev.bursar.loan.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface PoolQuery {
    /** With a lender, the pools in which it holds shares. That is for the lender to ask. */
    @Get(path = "/pools", readers = PUBLIC)
    record ListPools(@Nullable AssetId asset, @Nullable PartyId lender) implements Query<Page<PoolView>> {
        public ListPools(@Nullable AssetId asset) {
            this(asset, null);
        }
    }

    @Get(path = "/pools/{id}", readers = PUBLIC)
    record GetPool(PoolId id) implements Query<PoolView> {}

    /** With no party, the caller's. */
    @Get(path = "/pools/{id}/position")
    record GetPoolPosition(PoolId id, @Nullable PartyId party) implements Query<PoolPositionView> {}

    /** The terms that the caller would get. */
    @Get(path = "/pools/{id}/quote", readers = PUBLIC)
    record QuoteLoan(
            PoolId id,
            Amount amount,
            @Nullable Long instalments,
            @Nullable Long termSeconds) implements Query<LoanQuote> {}
}
