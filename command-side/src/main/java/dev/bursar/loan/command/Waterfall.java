package dev.bursar.loan.command;

import dev.bursar.core.api.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who bears a defaulted principal: first the vouchers, then the reserves, then all the lenders.
 *
 * @param voucherLosses in the order of the covers
 */
record Waterfall(List<Amount> voucherLosses, Amount reserveLoss, Amount lenderLoss) {
    /** A cover is the most that a voucher can lose. They are given oldest first. */
    static Waterfall of(Amount principal, List<Amount> covers, Amount reserves) {
        Amount cover = Amount.sum(covers, each -> each);
        List<Amount> losses = cover.isAtMost(principal) ? covers : proRata(principal, covers, cover);
        Amount rest = principal.minus(cover.min(principal));
        return new Waterfall(losses, reserves.min(rest), rest.minus(reserves.min(rest)));
    }

    Amount voucherLoss() {
        return Amount.sum(voucherLosses, each -> each);
    }

    /** The units that rounding leaves go one each to the oldest that have any cover. */
    private static List<Amount> proRata(Amount principal, List<Amount> covers, Amount total) {
        List<Amount> losses = new ArrayList<>();
        covers.forEach(cover ->
                losses.add(new Amount(principal.value().multiply(cover.value()).divide(total.value()))));
        long left = principal.minus(Amount.sum(losses, each -> each)).value().longValueExact();
        IntStream.range(0, covers.size())
                .filter(index -> covers.get(index).isPositive())
                .limit(left)
                .forEach(index -> losses.set(index, losses.get(index).plus(Amount.of(1))));
        return losses;
    }
}
