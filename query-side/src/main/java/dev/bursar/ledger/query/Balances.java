package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

/** Reads the ledger's balances, as they are or as they were. */
public final class Balances {
    private final Views views;
    private final Class<?> contracts;

    private Balances(Views views, Class<?> contracts) {
        this.views = views;
        this.contracts = contracts;
    }

    /** For a view that shows balances beside rows of this table, whose read model runs at its own pace. */
    public static Balances beside(Views views, Class<?> contracts) {
        return new Balances(views, contracts);
    }

    /**
     * The balance at a position where the contract's row is true as well, so that no view shows half of a change.
     *
     * @param changedAt the position of the last event that changed the row
     */
    public Amount of(Account account, AssetId asset, long changedAt) {
        views.await(BalanceRow.class, changedAt);
        BalanceRow now = views.find(BalanceRow.class, account, asset);
        if (now == null) {
            return Amount.ZERO;
        }
        long position = views.positionOf(contracts);
        return views.positionOf(BalanceRow.class) > position ? at(position, now, views) : now.balance();
    }

    /** What an emergency withdrawal took from the account and nobody has restored. */
    public static Amount shortfall(Account account, AssetId asset, Views views) {
        ShortfallRow row = views.find(ShortfallRow.class, account, asset);
        return row == null ? Amount.ZERO : row.amount();
    }

    static Amount at(long position, BalanceRow now, Views views) {
        return now.changed() <= position
                ? now.balance()
                : new Amount(new AccountHistory(now.account(), now.asset(), views)
                        .turnoversAt(position)
                        .total()
                        .net());
    }
}
