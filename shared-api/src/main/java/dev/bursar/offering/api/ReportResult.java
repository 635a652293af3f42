package dev.bursar.offering.api;

public record ReportResult(ReportOutcome outcome) {
    public enum ReportOutcome {
        BelowThreshold,
        Recorded,
        Rejected,
        Overridden
    }
}
