package dev.bursar.lending.api;

import dev.bursar.core.api.Amount;

/**
 * A number of shares: one party's, or all that there are.
 *
 * @param series which issue they are of. Cancelling all shares starts a new series, and so touches no holder.
 */
public record Shares(Amount count, long series) {
    public static final Shares NONE = new Shares(Amount.ZERO, 0);

    /** These as shares of the present series: none, if they have been cancelled. */
    public Shares among(Shares all) {
        return series == all.series ? this : new Shares(Amount.ZERO, all.series);
    }

    public Shares plus(Amount change) {
        return new Shares(count.plus(change), series);
    }

    /** All the shares, given what they are now worth. Worthless ones are cancelled, or the next deposit would be shared with them. */
    public Shares backedBy(Amount totalAssets) {
        return totalAssets.isPositive() || count.isZero() ? this : new Shares(Amount.ZERO, series + 1);
    }
}
