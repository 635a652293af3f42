package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** One movement of money. */
public record Posting(Account from, Account to, AssetId asset, Amount amount) {
    /** An event's postings for one movement: none, if there is nothing to move. */
    public static List<Posting> of(Account from, Account to, AssetId asset, Amount amount) {
        return amount.isZero() ? List.of() : List.of(new Posting(from, to, asset, amount));
    }
}
