package dev.bursar.party.query;

import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.query.OpenAmounts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A party can be paid any amount, so none is open on it. */
@Component
final class PartyOpenAmounts implements OpenAmounts {
    @Override
    public @Nullable Account openedAt(long position, Views views) {
        return views.from(PartyRow.class).where(PartyRow::position).is(position).unordered().stream()
                .map(row -> row.id().account())
                .findAny()
                .orElse(null);
    }
}
