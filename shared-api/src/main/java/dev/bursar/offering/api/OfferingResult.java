package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** What the offering commands answer. */
public interface OfferingResult {
    /**
     * What a claim paid before withholding, and the ids of the periods that it settled.
     *
     * @param remainingPeriods how many are still pending, ripe or not
     */
    record Payout(Amount payout, List<Long> periods, Amount withheld, long remainingPeriods) {
        public Payout(Amount payout, List<Long> periods) {
            this(payout, periods, Amount.ZERO, 0);
        }
    }

    record Reclaimed(Amount amount) {}

    record ReportResult(ReportOutcome outcome) {}

    enum ReportOutcome {
        BelowThreshold,
        Recorded,
        Rejected,
        Overridden
    }
}
