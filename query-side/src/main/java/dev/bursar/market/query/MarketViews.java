package dev.bursar.market.query;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.lending.api.Exact;
import dev.bursar.market.api.Funds;
import dev.bursar.market.api.Health;
import dev.bursar.market.api.Listing;
import dev.bursar.market.api.MarketEvent.MarketBorrowed;
import dev.bursar.market.api.MarketEvent.MarketRepaid;
import dev.bursar.market.api.MarketEvent.MarketSupplied;
import dev.bursar.market.api.MarketEvent.MarketWithdrawn;
import dev.bursar.market.api.MarketPosition;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketPositionView.StakeView;
import dev.bursar.market.api.MarketState;
import dev.bursar.market.api.MarketView;
import dev.bursar.market.api.MarketView.ListingView;
import dev.bursar.market.api.Prices;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

/** Makes the views of a market and of a position in it. */
final class MarketViews {
    static final BigInteger PRICE_SCALE = BigInteger.TEN.pow(18);

    private MarketViews() {}

    static MarketView market(MarketState market, Instant now) {
        return new MarketView(
                market.id(),
                market.settings(),
                market.paused(),
                market.assets().stream()
                        .map(listing -> listing(listing, listing.prices().inForce(now, market.settings())))
                        .toList());
    }

    static MarketPositionView position(UserRow user, MarketPosition position, MarketState market, Instant now) {
        Health health = Health.of(position, market, now);
        return new MarketPositionView(
                user.party(),
                market.assets().stream()
                        .map(listing -> stake(listing, position, user))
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

    private static ListingView listing(Listing listing, Optional<Prices.Quote> quote) {
        Funds funds = listing.funds();
        Optional<Prices.Quote> last = quote.or(listing.prices()::latest);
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
                quote.map(Prices.Quote::feed).orElse(null),
                last.map(Prices.Quote::price).orElse(null),
                last.map(Prices.Quote::postedAt).orElse(null));
    }

    private static StakeView stake(Listing listing, MarketPosition position, UserRow user) {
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
