package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.offering.api.OfferingRelation.DELEGATE;
import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Post;
import dev.bursar.offering.api.OfferingResult.ReportResult;

/** The audit record of revenue. It moves no money. */
public sealed interface ReportCommand extends OfferingCommand {
    @Post(path = "/offerings/{id}/report-revenue", relations = ISSUER, result = ReportResult.class)
    record ReportRevenue(
            OfferingId id,
            long periodId,
            Amount amount,
            @Default("false") boolean overrideExisting) implements ReportCommand {}

    @Post(path = "/offerings/{id}/approve-revenue-report", relations = DELEGATE)
    record ApproveRevenueReport(
            OfferingId id,
            long periodId,
            Amount amount,
            @Default("false") boolean overrideExisting) implements ReportCommand {}

    @Post(path = "/offerings/{id}/repair-audit-summary", relations = ISSUER, who = ADMIN)
    record RepairAuditSummary(OfferingId id) implements ReportCommand, WorksWhilePaused {}
}
