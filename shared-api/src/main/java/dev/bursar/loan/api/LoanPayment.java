package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;

/** Money paid or owed on a loan, in the order in which a payment meets it. */
public record LoanPayment(Amount fee, Amount interest, Amount principal) {
    public static final LoanPayment NONE = new LoanPayment(Amount.ZERO, Amount.ZERO, Amount.ZERO);

    public Amount total() {
        return fee.plus(interest).plus(principal);
    }

    public LoanPayment plus(LoanPayment other) {
        return new LoanPayment(fee.plus(other.fee), interest.plus(other.interest), principal.plus(other.principal));
    }

    public LoanPayment minus(LoanPayment other) {
        return new LoanPayment(fee.minus(other.fee), interest.minus(other.interest), principal.minus(other.principal));
    }

    /** The reserves' part of this payment. It is taken on the running total, so splitting a payment changes nothing. */
    public Amount toReserves(Bps factor, LoanPayment paidBefore) {
        Amount earnedBefore = paidBefore.fee.plus(paidBefore.interest);
        return factor.of(earnedBefore.plus(fee).plus(interest)).minus(factor.of(earnedBefore));
    }

    /** As much of this as the money meets. */
    LoanPayment upTo(Amount money) {
        Amount toFee = fee.min(money);
        Amount toInterest = interest.min(money.minus(toFee));
        return new LoanPayment(
                toFee, toInterest, principal.min(money.minus(toFee).minus(toInterest)));
    }
}
