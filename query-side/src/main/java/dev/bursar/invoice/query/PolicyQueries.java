package dev.bursar.invoice.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.FeeQuote;
import dev.bursar.invoice.api.InvoicePolicy;
import dev.bursar.invoice.api.InvoiceSettingsView;
import dev.bursar.invoice.api.PolicyQuery.GetFeeQuote;
import dev.bursar.invoice.api.PolicyQuery.GetInvoiceProfit;
import dev.bursar.invoice.api.PolicyQuery.GetInvoiceSettings;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.invoice.api.VolumeTier;
import dev.bursar.ledger.query.LedgerQueries;
import java.math.BigInteger;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class PolicyQueries {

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
