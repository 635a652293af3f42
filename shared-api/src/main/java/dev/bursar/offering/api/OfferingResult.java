package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** What the offering commands answer. */
public interface OfferingResult {
    /** What a claim paid, and the ids of the periods that it settled. */
    record Payout(Amount payout, List<Long> periods) {}

    record Reclaimed(Amount amount) {}

    record ReportResult(ReportOutcome outcome) {}

    enum ReportOutcome {
        BelowThreshold,
        Recorded,
        Rejected,
        Overridden
    }
}
