package dev.bursar.vault.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface RevenuePoolQuery {
    @Get(path = "/revenue-pools")
    record ListRevenuePools(@Nullable PartyId owner) implements Query<Page<RevenuePoolView>> {}

    @Get(path = "/revenue-pools/{id}")
    record GetRevenuePool(RevenuePoolId id) implements Query<RevenuePoolView> {}

    @Get(path = "/revenue-pools/{id}/prices", readers = Readers.PUBLIC)
    record ListSellerPrices(RevenuePoolId id) implements Query<Page<SellerPriceView>> {}
}
