package dev.bursar.invoice.api;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidFeeBasisPoints;
import static dev.bursar.invoice.api.InvoiceError.InvalidFeeConfiguration;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;

/** One part of the service fee. */
public record FeeLine(FeeType feeType, Bps feeBps, Amount minFee, Amount maxFee, boolean active) {
    static FeeLine of(FeeType type, long bps, long min, long max) {
        return new FeeLine(type, new Bps(bps), Amount.of(min), Amount.of(max), bps > 0);
    }

    public void requireValid() {
        feeBps.requireWithin(0, 1_000, InvalidFeeBasisPoints, "feeBps");
        minFee.requireNotNegative("minFee");
        maxFee.requireAtLeast(minFee, "maxFee");
        boolean byTiming = feeType == FeeType.EarlyPayment || feeType == FeeType.LatePayment;
        Amount ceiling = Amount.of(feeBps.value() * (byTiming ? 50_000 : 10_000));
        require(
                ceiling.isZero() || maxFee.isAtMost(ceiling),
                InvalidFeeConfiguration,
                "At %s bps, %s may be %s, but is %s.",
                feeBps,
                field("maxFee"),
                ceiling,
                maxFee);
    }

    Amount on(Amount advance, VolumeTier tier, Timing timing) {
        if (!active) {
            return Amount.ZERO;
        }
        Amount full = feeBps.of(advance).max(minFee).min(maxFee);
        Amount fee = tier.discounted(full);
        return switch (feeType) {
            case Platform -> timing == Timing.Early ? fee.minus(fee.fraction(1, 10)) : fee;
            case Processing, Verification -> fee;
            case EarlyPayment -> timing == Timing.Early ? fee : Amount.ZERO;
            case LatePayment -> timing == Timing.Late ? full.plus(full.fraction(1, 5)) : Amount.ZERO;
        };
    }
}
