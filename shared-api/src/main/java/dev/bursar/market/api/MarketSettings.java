package dev.bursar.market.api;

import static dev.bursar.core.api.CommonError.InvalidValue;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Patch;

public record MarketSettings(
        Bps minCollateralRatioBps,
        Bps liquidationThresholdBps,
        Bps closeFactorBps,
        Bps maxDeviationBps,
        Bps liquidationIncentiveBps,
        Bps flashFeeBps,
        long maxPriceAgeSeconds)
        implements MarketConfiguration {
    public static final MarketSettings DEFAULT = new MarketSettings(
            new Bps(11_000), new Bps(10_500), new Bps(5_000), new Bps(500), new Bps(1_000), new Bps(9), 3_600);

    @Override
    public MarketSettings with(Patch changes) {
        MarketSettings merged = changes.over(this, MarketSettings.class);
        merged.requireValid();
        return merged;
    }

    private void requireValid() {
        minCollateralRatioBps.requireWithin(Bps.WHOLE, 50_000, InvalidValue, "minCollateralRatioBps");
        liquidationThresholdBps.requireWithin(
                Bps.WHOLE, minCollateralRatioBps.value(), InvalidValue, "liquidationThresholdBps");
        closeFactorBps.requireWithin(1, Bps.WHOLE, InvalidValue, "closeFactorBps");
        maxDeviationBps.requireWithin(1, Bps.WHOLE, InvalidValue, "maxDeviationBps");
        liquidationIncentiveBps.requireWithin(0, 5_000, InvalidValue, "liquidationIncentiveBps");
        flashFeeBps.requireWithin(0, 5_000, InvalidValue, "flashFeeBps");
        Limits.requireWithin(maxPriceAgeSeconds, 1, 1_000_000_000, InvalidValue, "maxPriceAgeSeconds");
    }
}
