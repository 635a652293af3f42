package dev.bursar.market.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketState;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that needs a missing price is null. */
record MarketPositionView(
        PartyId party,
        List<StakeView> assets,
        @Nullable BigInteger collateralValue,
        @Nullable BigInteger debtValue,
        @Nullable Bps ratioBps,
        boolean liquidatable,
        long transactions) {
    static final BigInteger PRICE_SCALE = BigInteger.TEN.pow(18);

    record StakeView(
            AssetId asset,
            Amount shares,
            Amount balance,
            Amount debt,
            BigInteger supplied,
            BigInteger withdrawn,
            BigInteger borrowed,
            BigInteger repaid) {
        static StakeView of(Listing listing, MarketPosition position, UserRow user) {
            AssetId asset = listing.asset();
            return new StakeView(
                    asset,
                    position.shares(listing).count(),
                    position.balance(listing),
                    position.debt(listing),
                    user.sum(MarketSupplied.class, asset),
                    user.sum(MarketWithdrawn.class, asset),
                    user.sum(MarketBorrowed.class, asset),
                    user.sum(MarketRepaid.class, asset));
        }
    }

    static MarketPositionView of(UserRow user, MarketPosition position, MarketState market, Instant now) {
        Health health = Health.of(position, market, now);
        return new MarketPositionView(
                user.party(),
                market.assets().stream()
                        .map(listing -> StakeView.of(listing, position, user))
                        .toList(),
                health.collateral()
                        .map(weighted -> weighted.divide(PRICE_SCALE.multiply(BigInteger.valueOf(Bps.WHOLE))))
                        .orElse(null),
                health.debt().map(debt -> Exact.divideUp(debt, PRICE_SCALE)).orElse(null),
                health.ratioBps()
                        .filter(ratio -> ratio.compareTo(BigInteger.valueOf(Limits.MAX_COUNT)) <= 0)
                        .map(ratio -> new Bps(ratio.longValueExact()))
                        .orElse(null),
                health.isBelow(market.settings().liquidationThresholdBps()),
                user.transactions());
    }
}
