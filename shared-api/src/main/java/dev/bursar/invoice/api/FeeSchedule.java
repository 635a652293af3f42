package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** The service fee's lines, one for each type. */
public record FeeSchedule(List<FeeLine> lines) {
    static final FeeSchedule DEFAULT = new FeeSchedule(List.of(
            FeeLine.of(FeeType.Platform, 200, 100, 1_000_000),
            FeeLine.of(FeeType.Processing, 50, 50, 500_000),
            FeeLine.of(FeeType.Verification, 100, 100, 100_000),
            FeeLine.of(FeeType.EarlyPayment, 0, 0, 0),
            FeeLine.of(FeeType.LatePayment, 0, 0, 0)));

    FeeSchedule with(FeeLine changed) {
        return new FeeSchedule(lines.stream()
                .map(line -> line.feeType() == changed.feeType() ? changed : line)
                .toList());
    }

    public Amount quote(Amount advance, VolumeTier tier, Timing timing) {
        return Amount.sum(lines, line -> line.on(advance, tier, timing));
    }

    ServiceFees fix(Amount advance, VolumeTier tier) {
        return new ServiceFees(
                quote(advance, tier, Timing.Early),
                quote(advance, tier, Timing.OnTime),
                quote(advance, tier, Timing.Late));
    }
}
