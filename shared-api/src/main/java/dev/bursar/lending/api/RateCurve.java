package dev.bursar.lending.api;

import static dev.bursar.core.api.CommonError.InvalidValue;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigInteger;

/** A rate that rises gently with utilization up to the optimum, and steeply after it. */
public record RateCurve(
        Bps baseRateBps, Bps slope1Bps, Bps slope2Bps, Bps optimalUtilizationBps, Bps minRateBps, Bps maxRateBps) {
    private static final long HIGHEST_RATE = 100_000;

    public static Bps utilization(Amount lent, Amount totalAssets) {
        return totalAssets.isPositive()
                ? new Bps(lent.min(totalAssets)
                        .value()
                        .multiply(BigInteger.valueOf(Bps.WHOLE))
                        .divide(totalAssets.value())
                        .longValueExact())
                : Bps.ZERO;
    }

    public Bps at(Bps utilization) {
        long used = utilization.value();
        long optimal = optimalUtilizationBps.value();
        long rise = used <= optimal
                ? used * slope1Bps.value() / optimal
                : slope1Bps.value() + (used - optimal) * slope2Bps.value() / (Bps.WHOLE - optimal);
        return new Bps(Math.max(minRateBps.value(), Math.min(maxRateBps.value(), baseRateBps.value() + rise)));
    }

    public void requireValid() {
        baseRateBps.requireWithin(0, HIGHEST_RATE, InvalidValue, "baseRateBps");
        slope1Bps.requireWithin(0, HIGHEST_RATE, InvalidValue, "slope1Bps");
        slope2Bps.requireWithin(0, HIGHEST_RATE, InvalidValue, "slope2Bps");
        maxRateBps.requireWithin(0, HIGHEST_RATE, InvalidValue, "maxRateBps");
        minRateBps.requireWithin(0, maxRateBps.value(), InvalidValue, "minRateBps");
        optimalUtilizationBps.requireWithin(1, Bps.WHOLE - 1, InvalidValue, "optimalUtilizationBps");
    }
}
