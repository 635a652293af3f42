package dev.bursar.loan.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.OpenAmounts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What is open on a loan is its next payment. */
@Component
final class LoanOpenAmounts implements OpenAmounts {
    @Override
    public List<Account> owing(AssetId asset, Amount amount, int limit, Views views) {
        if (!amount.isPositive()) {
            return List.of();
        }
        return views
                .from(LoanRow.class)
                .where(LoanRow::asset)
                .is(asset)
                .where(LoanRow::nextPayment)
                .is(amount)
                .first(LoanRow::position, limit)
                .stream()
                .map(row -> row.id().payableAs())
                .toList();
    }

    @Override
    public @Nullable Account openedAt(long position, Views views) {
        return views.from(LoanRow.class).where(LoanRow::position).is(position).unordered().stream()
                .map(row -> row.id().payableAs())
                .findAny()
                .orElse(null);
    }
}
