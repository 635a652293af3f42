package dev.bursar.invoice.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.InvoiceMetrics;
import dev.bursar.invoice.api.InvoiceReport;
import dev.bursar.invoice.api.InvoiceReportQuery.GetBusinessReport;
import dev.bursar.invoice.api.InvoiceReportQuery.GetInvestorReport;
import dev.bursar.invoice.api.InvoiceReportQuery.GetInvoiceMetrics;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.LedgerQueries;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** Reports on the invoices of a period, as they now stand. */
@Component
final class ReportQueries {

    @QueryHandler
    InvoiceReport handle(GetBusinessReport query, Reader reader, Views views) {
        InvoiceAccess.asOwner(query.id(), reader, views);
        return InvoiceTally.of(in(query.asset(), views)
                .where(InvoiceRow::business)
                .is(query.id().party())
                .where(InvoiceRow::createdAt)
                .isAtLeastIfGiven(query.period().start(reader.now())));
    }

    @QueryHandler
    InvoiceReport handle(GetInvestorReport query, Reader reader, Views views) {
        InvoiceAccess.asOwner(query.id(), reader, views);
        return InvoiceTally.of(in(query.asset(), views)
                .where(InvoiceRow::investor)
                .is(query.id().party())
                .where(InvoiceRow::fundedAt)
                .isAtLeastIfGiven(query.period().start(reader.now())));
    }

    @QueryHandler
    InvoiceMetrics handle(GetInvoiceMetrics query, Reader reader, Views views) {
        return new InvoiceMetrics(
                InvoiceTally.of(in(query.asset(), views)
                        .where(InvoiceRow::createdAt)
                        .isAtLeastIfGiven(query.period().start(reader.now()))),
                verified(views).where(KycRow::investor).is(false).count(),
                verified(views).where(KycRow::investor).is(true).count(),
                SumRow.of(SystemId.INSTANCE, query.asset(), views).total());
    }

    private static Select<InvoiceRow> in(AssetId asset, Views views) {
        LedgerQueries.requireAsset(asset, views);
        return views.from(InvoiceRow.class).where(InvoiceRow::asset).is(asset);
    }

    private static Select<KycRow> verified(Views views) {
        return views.from(KycRow.class).where(KycRow::status).is(KycStatus.Verified);
    }
}
