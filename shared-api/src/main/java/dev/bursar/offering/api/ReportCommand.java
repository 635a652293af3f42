package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.DELEGATE;
import static dev.bursar.core.api.Who.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;
import dev.bursar.offering.api.OfferingResult.ReportResult;

/** The audit record of revenue. It moves no money. */
public sealed interface ReportCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/report-revenue", who = ISSUER, result = ReportResult.class)
    record ReportRevenue(
            OfferingId id,
            long periodId,
            Amount amount,
            @Default("false") boolean overrideExisting) implements ReportCommand {}

    @Post(path = "/offerings/{id}/approve-revenue-report", who = DELEGATE)
    record ApproveRevenueReport(
            OfferingId id,
            long periodId,
            Amount amount,
            @Default("false") boolean overrideExisting) implements ReportCommand {}

    @Post(
            path = "/offerings/{id}/repair-audit-summary",
            who = {ISSUER, ADMIN})
    record RepairAuditSummary(OfferingId id) implements ReportCommand, WorksWhilePaused {}
}
