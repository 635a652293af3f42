package dev.bursar.market.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.Funds;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.market.api.MarketState;
import dev.bursar.market.api.PriceFeed;
import dev.bursar.market.api.Prices;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record MarketView(MarketId id, MarketSettings settings, List<MarketOperation> paused, List<ListingView> assets) {
    /** The price and its feed are those in force, if any is. */
    record ListingView(
            AssetId asset,
            ListingSettings settings,
            Amount cash,
            Amount reserves,
            Amount totalShares,
            BigInteger borrowIndex,
            Amount totalSupplied,
            Amount totalDebt,
            Amount liquidity,
            Bps utilizationBps,
            Bps borrowRateBps,
            Bps supplyRateBps,
            @Nullable Amount price,
            @Nullable PriceFeed feed) {
        static ListingView of(Listing listing, Optional<Prices.Quote> quote) {
            Funds funds = listing.funds();
            return new ListingView(
                    listing.asset(),
                    listing.settings(),
                    funds.cash(),
                    funds.reserves(),
                    funds.shares().count(),
                    funds.borrowIndex().value(),
                    funds.totalSupplied(),
                    funds.totalDebt(),
                    funds.liquidity(),
                    funds.utilizationBps(),
                    listing.borrowRateBps(),
                    listing.supplyRateBps(),
                    quote.map(Prices.Quote::price).orElse(null),
                    quote.map(Prices.Quote::feed).orElse(null));
        }
    }

    static MarketView of(MarketState market, Instant now) {
        return new MarketView(
                market.id(),
                market.settings(),
                market.paused(),
                market.assets().stream()
                        .map(listing -> ListingView.of(listing, listing.prices().inForce(now, market.settings())))
                        .toList());
    }
}
