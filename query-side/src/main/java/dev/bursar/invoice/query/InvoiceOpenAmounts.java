package dev.bursar.invoice.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.OpenAmounts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What is open on an invoice is what is outstanding. */
@Component
final class InvoiceOpenAmounts implements OpenAmounts {
    @Override
    public List<Account> owing(AssetId asset, Amount amount, int limit, Views views) {
        if (!amount.isPositive()) {
            return List.of();
        }
        return views
                .from(InvoiceRow.class)
                .where(InvoiceRow::asset)
                .is(asset)
                .where(InvoiceRow::outstanding)
                .is(amount)
                .first(InvoiceRow::position, limit)
                .stream()
                .map(row -> row.id().account())
                .toList();
    }

    @Override
    public @Nullable Account openedAt(long position, Views views) {
        return views.from(InvoiceRow.class).where(InvoiceRow::position).is(position).unordered().stream()
                .map(row -> row.id().account())
                .findAny()
                .orElse(null);
    }
}
