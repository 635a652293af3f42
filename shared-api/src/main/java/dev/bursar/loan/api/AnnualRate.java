package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The yearly cost of monthly payments by the actuarial method: twelve times their monthly rate, and that rate compounded. */
public record AnnualRate(Bps nominal, Bps effective) {
    private static final MathContext DIGITS = new MathContext(70);
    private static final BigDecimal CLOSE_ENOUGH = BigDecimal.ONE.movePointLeft(55);
    /** Rounding here first lets a rate that is exactly on a half be seen as such. */
    private static final int TRUSTED_PLACES = 40;

    /** The first payment falls a month after the advance, and together they are at least the amount. */
    public static AnnualRate of(Amount amount, List<Amount> payments) {
        BigDecimal growth = BigDecimal.ONE.divide(monthlyDiscount(amount, payments), DIGITS);
        return new AnnualRate(
                rounded(growth.subtract(BigDecimal.ONE), Amortization.MONTHLY_BPS),
                rounded(growth.pow(12, DIGITS).subtract(BigDecimal.ONE), Bps.WHOLE));
    }

    /** Newton's method. The present value is rising and convex in the discount, so from 1 it falls straight to the root. */
    private static BigDecimal monthlyDiscount(Amount amount, List<Amount> payments) {
        BigDecimal discount = BigDecimal.ONE;
        BigDecimal step;
        do {
            BigDecimal value = BigDecimal.ZERO;
            BigDecimal slope = BigDecimal.ZERO;
            for (int month = payments.size(); month >= 0; month--) {
                Amount flow = month == 0 ? amount.negate() : payments.get(month - 1);
                slope = slope.multiply(discount).add(value, DIGITS);
                value = value.multiply(discount).add(new BigDecimal(flow.value()), DIGITS);
            }
            step = value.divide(slope, DIGITS);
            discount = discount.subtract(step, DIGITS);
        } while (step.compareTo(CLOSE_ENOUGH) > 0);
        return discount;
    }

    private static Bps rounded(BigDecimal rate, long bpsPerUnit) {
        return new Bps(rate.multiply(BigDecimal.valueOf(bpsPerUnit))
                .setScale(TRUSTED_PLACES, RoundingMode.HALF_UP)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact());
    }
}
