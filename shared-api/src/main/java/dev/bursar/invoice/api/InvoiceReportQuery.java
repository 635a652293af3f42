package dev.bursar.invoice.api;

import static dev.bursar.core.api.Readers.AUDITORS;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Query;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.ledger.api.AssetId;

public interface InvoiceReportQuery {
    @Get(path = "/businesses/{id}/report")
    record GetBusinessReport(
            BusinessId id,
            AssetId asset,
            @Default("AllTime") ReportPeriod period) implements Query<InvoiceReport> {}

    /** An investor's period holds the invoices funded in it, and the others' those created in it. */
    @Get(path = "/investors/{id}/report")
    record GetInvestorReport(
            InvestorId id,
            AssetId asset,
            @Default("AllTime") ReportPeriod period) implements Query<InvoiceReport> {}

    @Get(path = "/system/invoice-metrics", readers = AUDITORS)
    record GetInvoiceMetrics(
            AssetId asset, @Default("AllTime") ReportPeriod period) implements Query<InvoiceMetrics> {}
}
