package dev.bursar.market.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface MarketQuery {
    /** With {@code mine}, only those in which the caller has a balance or a debt. */
    @Get(path = "/markets", readers = PUBLIC)
    record ListMarkets(@Default("false") boolean mine) implements Query<Page<MarketView>> {
        public ListMarkets() {
            this(false);
        }
    }

    @Get(path = "/markets/{id}", readers = PUBLIC)
    record GetMarket(MarketId id) implements Query<MarketView> {}

    @Get(path = "/markets/{id}/analytics", readers = PUBLIC)
    record GetMarketAnalytics(MarketId id) implements Query<MarketAnalytics> {}

    /** With no party, the caller's. Anyone may read one that can be liquidated. */
    @Get(path = "/markets/{id}/position")
    record GetMarketPosition(MarketId id, @Nullable PartyId party) implements Query<MarketPositionView> {}

    @Get(path = "/markets/{id}/liquidatable", readers = PUBLIC)
    record ListLiquidatable(MarketId id) implements Query<Page<MarketPositionView>> {}

    /** Newest first. */
    @Get(path = "/markets/{id}/activity")
    record ListMarketActivity(MarketId id, @Nullable PartyId party) implements Query<Page<Activity>> {}
}
