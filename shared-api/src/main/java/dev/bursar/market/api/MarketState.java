package dev.bursar.market.api;

import static dev.bursar.market.api.MarketError.AssetNotListed;
import static dev.bursar.market.api.MarketError.StalePrice;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Moment;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketEvent.MarketAccrued;
import dev.bursar.market.api.MarketEvent.MarketAssetListed;
import dev.bursar.market.api.MarketEvent.MarketConfigured;
import dev.bursar.market.api.MarketEvent.MarketPauseSet;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A market without its positions.
 *
 * @param assets in listing order
 * @param accruedAt up to when interest has been counted
 */
public record MarketState(
        MarketId id, MarketSettings settings, List<MarketOperation> paused, List<Listing> assets, Instant accruedAt) {
    public boolean lists(AssetId asset) {
        return assets.stream().anyMatch(listing -> listing.asset().equals(asset));
    }

    public Listing listing(AssetId asset) {
        return assets.stream()
                .filter(listing -> listing.asset().equals(asset))
                .findFirst()
                .orElseThrow(() -> new Refusal(AssetNotListed, "%s does not list %s.", id, asset));
    }

    public Funds funds(AssetId asset) {
        return listing(asset).funds();
    }

    public BigInteger requireUnitPrice(AssetId asset, Instant now) {
        return listing(asset)
                .unitPrice(now, settings)
                .orElseThrow(() -> new Refusal(
                        StalePrice,
                        "%s has had no price for %s in the last %d s.",
                        id,
                        asset,
                        settings.maxPriceAgeSeconds()));
    }

    /** The interest since it was last counted, on each asset that is owed. */
    public List<MarketAccrued> accruals(Instant now) {
        long seconds = Duration.between(accruedAt, now).toSeconds();
        return assets.stream()
                .filter(listing -> seconds > 0 && listing.funds().scaledDebt().signum() > 0)
                .map(listing -> listing.accrual(seconds))
                .toList();
    }

    /** As it would be after those accruals. */
    public MarketState accruedTo(Instant now) {
        MarketState market = this;
        for (MarketAccrued accrual : accruals(now)) {
            market = market.after(accrual);
        }
        return market.countedTo(now);
    }

    /** The interest that was charged stands, and more runs from the reset. */
    public MarketState afterClockReset(Instant time) {
        return withAssets(assets.stream()
                        .map(listing -> listing.with(listing.prices().afterClockReset(time))))
                .countedTo(Moment.noLaterThan(time, accruedAt));
    }

    MarketState after(MarketAccrued e) {
        return changeFunds(
                e.asset(), funds -> funds.at(new BorrowIndex(e.borrowIndex())).plusReserves(e.toReserves()));
    }

    MarketState after(MarketConfigured e) {
        if (e.settings() instanceof MarketSettings changed) {
            return new MarketState(id, changed, paused, assets, accruedAt);
        }
        return change(requireNonNull(e.asset()), listing -> listing.with((ListingSettings) e.settings()));
    }

    MarketState after(MarketAssetListed e) {
        return withAssets(Stream.concat(
                assets.stream(),
                Stream.of(new Listing(e.asset(), e.decimals(), e.settings(), Funds.NONE, Prices.NONE))));
    }

    MarketState after(MarketPauseSet e) {
        List<MarketOperation> now = Arrays.stream(MarketOperation.values())
                .filter(operation -> operation == e.operation() ? e.paused() : paused.contains(operation))
                .toList();
        return new MarketState(id, settings, now, assets, accruedAt);
    }

    MarketState countedTo(Instant time) {
        return new MarketState(id, settings, paused, assets, time);
    }

    /** One event's whole change of an asset's money, since only the end of it can tell whether its shares are worthless. */
    MarketState changeFunds(AssetId asset, UnaryOperator<Funds> change) {
        return change(
                asset, listing -> listing.with(change.apply(listing.funds()).withoutWorthlessShares()));
    }

    MarketState change(AssetId asset, UnaryOperator<Listing> change) {
        return withAssets(
                assets.stream().map(listing -> listing.asset().equals(asset) ? change.apply(listing) : listing));
    }

    private MarketState withAssets(Stream<Listing> listings) {
        return new MarketState(id, settings, paused, listings.toList(), accruedAt);
    }
}
