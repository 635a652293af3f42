package dev.bursar.market.api;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Patch;
import dev.bursar.lending.api.RateCurve;

/** One asset's settings in a market. Rates are yearly, and a cap or a flash bound of 0 is none. */
public record ListingSettings(
        Bps collateralFactorBps,
        Bps reserveFactorBps,
        Bps baseRateBps,
        Bps slope1Bps,
        Bps slope2Bps,
        Bps minRateBps,
        Bps maxRateBps,
        Bps optimalUtilizationBps,
        Amount supplyCap,
        Amount borrowCap,
        Amount flashMin,
        Amount flashMax,
        boolean borrowable)
        implements MarketConfiguration {
    public static final ListingSettings DEFAULT = new ListingSettings(
            new Bps(7_500),
            new Bps(1_000),
            new Bps(100),
            new Bps(2_000),
            new Bps(10_000),
            new Bps(50),
            new Bps(10_000),
            new Bps(8_000),
            Amount.ZERO,
            Amount.ZERO,
            Amount.ZERO,
            Amount.ZERO,
            true);

    @Override
    public ListingSettings with(Patch changes) {
        ListingSettings merged = changes.over(this, ListingSettings.class);
        merged.requireValid();
        return merged;
    }

    RateCurve curve() {
        return new RateCurve(baseRateBps, slope1Bps, slope2Bps, optimalUtilizationBps, minRateBps, maxRateBps);
    }

    private void requireValid() {
        collateralFactorBps.requireWithin(0, Bps.WHOLE, InvalidValue, "collateralFactorBps");
        reserveFactorBps.requireWithin(0, Bps.WHOLE, InvalidValue, "reserveFactorBps");
        curve().requireValid();
        requireLimit(supplyCap, "supplyCap");
        requireLimit(borrowCap, "borrowCap");
        requireLimit(flashMin, "flashMin");
        requireLimit(flashMax, "flashMax");
    }

    private static void requireLimit(Amount limit, String field) {
        require(!limit.isNegative(), InvalidValue, "%s must be 0 or more, but is %s.", field(field), limit);
    }
}
