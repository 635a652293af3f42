package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;

/** What was paid on an advance, less the platform's fee on the profit in it. */
public record Proceeds(Amount investorReturn, Amount platformFee) {
    public static final Proceeds NONE = new Proceeds(Amount.ZERO, Amount.ZERO);

    public static Proceeds of(Amount paid, Amount advance, Bps platformFeeBps) {
        Amount fee = platformFeeBps.of(paid.minus(advance).max(Amount.ZERO));
        return new Proceeds(paid.minus(fee), fee);
    }
}
