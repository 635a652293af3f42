package dev.bursar.invoice.query;

import static dev.bursar.core.query.Readers.PUBLIC;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.FeeLine;
import dev.bursar.invoice.api.InvoicePolicy;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.RevenueSplit;
import dev.bursar.invoice.api.Timing;
import dev.bursar.invoice.api.VolumeTier;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.LedgerQueries;
import java.math.BigInteger;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

final class PolicyQueries {
    @Get(path = "/system/invoice-settings", readers = PUBLIC)
    record GetInvoiceSettings() {}

    @Get(path = "/system/invoice-profit", readers = PUBLIC)
    record GetInvoiceProfit(Amount advance, Amount payment) {}

    /** The service fee on an advance under today's lines, whether or not service fees are enabled. */
    @Get(path = "/businesses/{id}/fee-quote")
    record GetFeeQuote(
            BusinessId id,
            AssetId asset,
            Amount amount,
            @Default("OnTime") Timing timing) {}

    record InvoiceSettingsView(
            @JsonUnwrapped InvoiceSettings settings,
            List<FeeLine> fees,
            @Nullable RevenueSplit revenueSplit,
            List<Category> categories) {}

    record FeeQuote(Amount serviceFee, BigInteger volume, VolumeTier volumeTier) {}

    @QueryHandler
    InvoiceSettingsView handle(GetInvoiceSettings query, Views views) {
        InvoicePolicy policy = PolicyRow.read(views);
        return new InvoiceSettingsView(
                policy.settings(), policy.fees().lines(), policy.revenueSplit(), List.of(Category.values()));
    }

    @QueryHandler
    Proceeds handle(GetInvoiceProfit query, Views views) {
        query.advance().requireNotNegative("advance");
        query.payment().requireNotNegative("payment");
        return Proceeds.of(
                query.payment(),
                query.advance(),
                PolicyRow.read(views).settings().platformFeeBps());
    }

    @QueryHandler
    FeeQuote handle(GetFeeQuote query, Reader reader, Views views) {
        InvoiceAccess.asOwner(query.id(), reader, views);
        LedgerQueries.requireAsset(query.asset(), views);
        query.amount().requirePositive("amount");
        BigInteger volume = SumRow.of(query.id(), query.asset(), views).total();
        VolumeTier tier = VolumeTier.of(volume);
        return new FeeQuote(PolicyRow.read(views).fees().quote(query.amount(), tier, query.timing()), volume, tier);
    }
}
