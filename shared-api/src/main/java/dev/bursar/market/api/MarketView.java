package dev.bursar.market.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record MarketView(MarketId id, MarketSettings settings, List<MarketOperation> paused, List<ListingView> assets) {
    /** The price and its feed are those in force, if any is. The last price, and its time, outlast going stale. */
    public record ListingView(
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
            @Nullable PriceFeed feed,
            @Nullable Amount lastPrice,
            @Nullable Instant pricedAt) {
        public ListingView(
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
            this(
                    asset,
                    settings,
                    cash,
                    reserves,
                    totalShares,
                    borrowIndex,
                    totalSupplied,
                    totalDebt,
                    liquidity,
                    utilizationBps,
                    borrowRateBps,
                    supplyRateBps,
                    price,
                    feed,
                    price,
                    null);
        }
    }
}
