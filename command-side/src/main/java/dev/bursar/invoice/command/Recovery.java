package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.Funding;

/**
 * Who gets a payment after a default: the investor's principal comes first, then the insurer's claim, then the profit.
 * Each part is the rise in a running total, so splitting a payment changes none.
 */
record Recovery(Amount toInvestor, Amount toInsurer, Amount platformFee) {
    static Recovery of(Amount amount, Funding before, Amount claim) {
        Amount paid = before.paid().plus(amount);
        Amount toInsurer =
                repaid(claim, paid, before.principal()).minus(repaid(claim, before.paid(), before.principal()));
        Amount fee = before.proceedsOf(paid)
                .platformFee()
                .minus(before.proceedsOf(before.paid()).platformFee());
        return new Recovery(amount.minus(toInsurer).minus(fee), toInsurer, fee);
    }

    private static Amount repaid(Amount claim, Amount paid, Amount principal) {
        return paid.minus(principal.minus(claim)).max(Amount.ZERO).min(claim);
    }
}
