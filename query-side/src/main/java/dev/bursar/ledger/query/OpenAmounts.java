package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a payment from outside may have been meant for. Each kind of thing that can be paid has a bean for it. */
public interface OpenAmounts {
    /** The contracts on which exactly this amount is open, oldest first. */
    default List<Account> owing(AssetId asset, Amount amount, int limit, Views views) {
        return List.of();
    }

    /** The thing of this kind whose opening event has this position, if there is one. */
    @Nullable
    Account openedAt(long position, Views views);
}
