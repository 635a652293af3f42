package dev.bursar.vault.query;

import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.query.OpenAmounts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A vault is prepaid, so no amount is open on it. */
@Component
final class VaultOpenAmounts implements OpenAmounts {
    @Override
    public @Nullable Account openedAt(long position, Views views) {
        return views.from(VaultRow.class).where(VaultRow::position).is(position).unordered().stream()
                .map(row -> row.id().account())
                .findAny()
                .orElse(null);
    }
}
