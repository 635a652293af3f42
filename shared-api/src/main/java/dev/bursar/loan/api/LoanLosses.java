package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanRecovered;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who lost what in a default, and how much of it the borrower has since made good.
 *
 * @param vouchers in the order of the loan's vouches
 */
public record LoanLosses(Amount lenders, List<Amount> vouchers, Amount reserves, Amount recovered) {
    static final LoanLosses NONE = new LoanLosses(Amount.ZERO, List.of(), Amount.ZERO, Amount.ZERO);

    public Amount unrecovered() {
        return lenders.plus(Amount.sum(vouchers, loss -> loss)).plus(reserves).minus(recovered);
    }

    /** Whose losses a further payment makes good: the lenders', then each voucher's, then the reserves'. */
    public LoanLosses madeGoodBy(Amount payment) {
        List<Amount> toVouchers = new ArrayList<>();
        Amount ahead = lenders;
        for (Amount loss : vouchers) {
            toVouchers.add(share(payment, ahead, loss));
            ahead = ahead.plus(loss);
        }
        return new LoanLosses(
                share(payment, Amount.ZERO, lenders), toVouchers, share(payment, ahead, reserves), payment);
    }

    LoanLosses after(LoanEvent event) {
        if (event instanceof VouchResolved e && e.status() == Vouch.VouchStatus.Defaulted) {
            return new LoanLosses(
                    lenders,
                    Stream.concat(vouchers.stream(), Stream.of(e.capitalLost())).toList(),
                    reserves,
                    recovered);
        }
        if (event instanceof LoanDefaulted e) {
            return new LoanLosses(e.lenderLoss(), vouchers, e.reserveLoss(), recovered);
        }
        return event instanceof LoanRecovered e
                ? new LoanLosses(lenders, vouchers, reserves, recovered.plus(e.amount()))
                : this;
    }

    private Amount share(Amount payment, Amount ahead, Amount loss) {
        return recovered
                .plus(payment)
                .min(ahead.plus(loss))
                .minus(recovered.max(ahead))
                .max(Amount.ZERO);
    }
}
