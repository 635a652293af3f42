package dev.bursar.invoice.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.Assessment;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.KycQuery.GetBusiness;
import dev.bursar.invoice.api.KycQuery.GetInvestor;
import dev.bursar.invoice.api.KycQuery.ListBusinesses;
import dev.bursar.invoice.api.KycQuery.ListInvestors;
import dev.bursar.invoice.api.KycView;
import dev.bursar.invoice.api.Standing;
import dev.bursar.invoice.api.TrackRecord;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class KycQueries {

    @QueryHandler
    Page<KycView> handle(ListBusinesses query, Reader reader, Views views, Paging paging) {
        return readable(reader, views)
                .where(KycRow::investor)
                .is(false)
                .where(KycRow::status)
                .isIfGiven(query.status())
                .page(KycRow::position, paging, KycRow::file);
    }

    @QueryHandler
    KycView handle(GetBusiness query, Reader reader, Views views) {
        return InvoiceAccess.asOwner(query.id(), reader, views).file();
    }

    @QueryHandler
    Page<InvestorView> handle(ListInvestors query, Reader reader, Views views, Paging paging) {
        return readable(reader, views)
                .where(KycRow::investor)
                .is(true)
                .where(KycRow::status)
                .isIfGiven(query.status())
                .where(KycRow::tier)
                .isIfGiven(query.tier())
                .where(KycRow::riskLevel)
                .isIfGiven(query.riskLevel())
                .page(KycRow::position, paging, KycQueries::view);
    }

    @QueryHandler
    InvestorView handle(GetInvestor query, Reader reader, Views views) {
        return view(InvoiceAccess.asOwner(query.id(), reader, views));
    }

    private static Select<KycRow> readable(Reader reader, Views views) {
        Select<KycRow> all = views.from(KycRow.class);
        return InvoiceAccess.readsAll(reader) ? all : all.naming(reader, KycRow::party);
    }

    private static InvestorView view(KycRow row) {
        Assessment base = row.assessment();
        if (base == null) {
            return new InvestorView(row.file(), null, null, null, null, null, null, null, null);
        }
        TrackRecord record = row.trackRecord();
        Standing standing = Standing.of(base, record);
        return new InvestorView(
                row.file(),
                base.baseLimit(),
                base.baseRisk(),
                standing.riskScore(),
                standing.riskLevel(),
                standing.tier(),
                standing.limit(),
                record.paidCount(),
                record.defaultedCount());
    }
}
