package dev.bursar.invoice.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Query;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.ledger.api.AssetId;

public interface PolicyQuery {
    @Get(path = "/system/invoice-settings", readers = PUBLIC)
    record GetInvoiceSettings() implements Query<InvoiceSettingsView> {}

    @Get(path = "/system/invoice-profit", readers = PUBLIC)
    record GetInvoiceProfit(Amount advance, Amount payment) implements Query<Proceeds> {}

    /** The service fee on an advance under today's lines, whether or not service fees are enabled. */
    @Get(path = "/businesses/{id}/fee-quote")
    record GetFeeQuote(
            BusinessId id,
            AssetId asset,
            Amount amount,
            @Default("OnTime") Timing timing) implements Query<FeeQuote> {}
}
