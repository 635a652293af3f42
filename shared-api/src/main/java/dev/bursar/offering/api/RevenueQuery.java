package dev.bursar.offering.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import org.jspecify.annotations.Nullable;

public interface RevenueQuery {
    @Get(path = "/offerings/{id}/audit-summary")
    record GetAuditSummary(OfferingId id) implements Query<AuditSummary> {}

    @Get(path = "/offerings/{id}/reconcile-audit-summary")
    record ReconcileAuditSummary(OfferingId id) implements Query<Reconciliation> {}

    @Get(path = "/offerings/{id}/reports")
    record ListReports(
            OfferingId id, @Nullable Long from, @Nullable Long to) implements Query<Page<RevenueReport>> {}

    @Get(path = "/offerings/{id}/revenue-range")
    record GetRevenueRange(
            OfferingId id, @Nullable Long from, @Nullable Long to) implements Query<AuditSummary> {}

    @Get(path = "/offerings/{id}/periods")
    record ListPeriods(OfferingId id) implements Query<Page<DepositedPeriod>> {}
}
