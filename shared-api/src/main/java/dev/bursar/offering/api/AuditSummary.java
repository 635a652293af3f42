package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.offering.api.ReportEvent.AuditSummaryRepaired;
import dev.bursar.offering.api.ReportEvent.FirstReportRecorded;
import dev.bursar.offering.api.ReportEvent.ReportOverridden;

/** The sum and the count of an offering's current reports. */
public record AuditSummary(Amount totalRevenue, long reportCount) {
    public static final AuditSummary NONE = new AuditSummary(Amount.ZERO, 0);

    public AuditSummary after(ReportEvent event) {
        if (event instanceof FirstReportRecorded e) {
            return new AuditSummary(totalRevenue.plus(e.amount()), reportCount + 1);
        }
        if (event instanceof ReportOverridden e) {
            return new AuditSummary(totalRevenue.minus(e.oldAmount()).plus(e.amount()), reportCount);
        }
        return event instanceof AuditSummaryRepaired e ? new AuditSummary(e.totalRevenue(), e.reportCount()) : this;
    }
}
