package dev.bursar.offering.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.offering.api.AuditSummary;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.Period;
import dev.bursar.offering.api.Reconciliation;
import dev.bursar.offering.api.RevenueQuery.GetAuditSummary;
import dev.bursar.offering.api.RevenueQuery.GetRevenueRange;
import dev.bursar.offering.api.RevenueQuery.ListPeriods;
import dev.bursar.offering.api.RevenueQuery.ListReports;
import dev.bursar.offering.api.RevenueQuery.ReconcileAuditSummary;
import dev.bursar.offering.api.RevenueReport;
import dev.bursar.offering.api.Terms;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What was reported, and what was deposited. */
@Component
final class RevenueQueries {

    @QueryHandler
    AuditSummary handle(GetAuditSummary query, Reader reader, Views views) {
        return OfferingAccess.asParticipant(query.id(), reader, views).summary();
    }

    @QueryHandler
    Reconciliation handle(ReconcileAuditSummary query, Reader reader, Views views) {
        AuditSummary stored =
                OfferingAccess.asParticipant(query.id(), reader, views).summary();
        AuditSummary computed = summed(reports(query.id(), null, null, views));
        return new Reconciliation(
                stored.totalRevenue(),
                stored.reportCount(),
                computed.totalRevenue(),
                computed.reportCount(),
                stored.equals(computed));
    }

    @QueryHandler
    Page<RevenueReport> handle(ListReports query, Reader reader, Views views, Paging paging) {
        OfferingAccess.asParticipant(query.id(), reader, views);
        return reports(query.id(), query.from(), query.to(), views)
                .page(ReportRow::periodId, paging, row -> new RevenueReport(row.periodId(), row.amount()));
    }

    @QueryHandler
    AuditSummary handle(GetRevenueRange query, Reader reader, Views views) {
        OfferingAccess.asParticipant(query.id(), reader, views);
        return summed(reports(query.id(), query.from(), query.to(), views));
    }

    @QueryHandler
    Page<DepositedPeriod> handle(ListPeriods query, Reader reader, Views views, Paging paging, EventLog log) {
        ClockResets resets = log.clockResets();
        Terms terms =
                OfferingAccess.asParticipant(query.id(), reader, views).state().terms();
        return views.from(PeriodRow.class)
                .where(PeriodRow::offering)
                .is(query.id())
                .page(PeriodRow::ordinal, paging, row -> {
                    Period period = row.asMade(resets);
                    return new DepositedPeriod(
                            period.periodId(),
                            period.amount(),
                            terms.canonical(period.amount()),
                            period.depositedAt(),
                            period.pot().roundingMode(),
                            row.snapshotReference(),
                            period.paid(),
                            period.pot().reserved());
                });
    }

    private static Select<ReportRow> reports(OfferingId id, @Nullable Long from, @Nullable Long to, Views views) {
        return views.from(ReportRow.class)
                .where(ReportRow::offering)
                .is(id)
                .where(ReportRow::periodId)
                .isAtLeastIfGiven(from)
                .where(ReportRow::periodId)
                .isAtMostIfGiven(to);
    }

    private static AuditSummary summed(Select<ReportRow> reports) {
        return new AuditSummary(new Amount(reports.sum(ReportRow::amount)), reports.count());
    }
}
