package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** A loan in level monthly instalments at a yearly rate. Each follows from the one before, so no list need be kept. */
public record Amortization(Amount amount, Bps rateBps, int count, Amount instalment) {
    /** A yearly rate in basis points, over this, is the monthly rate. */
    static final long MONTHLY_BPS = 12 * Bps.WHOLE;

    /** One instalment, counted from 1, with the balance that is scheduled before it. */
    public record ScheduledPayment(int number, Amount balance, Amount principal, Amount interest) {
        public Amount total() {
            return principal.plus(interest);
        }
    }

    public static Amortization of(Amount amount, Bps rateBps, int count) {
        if (rateBps.value() == 0) {
            return new Amortization(amount, rateBps, count, halfToEven(amount.value(), BigInteger.valueOf(count)));
        }
        BigInteger whole = BigInteger.valueOf(MONTHLY_BPS);
        BigInteger rate = BigInteger.valueOf(rateBps.value());
        BigInteger grown = whole.add(rate).pow(count);
        return new Amortization(
                amount,
                rateBps,
                count,
                halfToEven(
                        amount.value().multiply(rate).multiply(grown),
                        whole.multiply(grown.subtract(whole.pow(count)))));
    }

    public Stream<ScheduledPayment> payments() {
        return from(1, amount);
    }

    public Amount interest() {
        return payments().map(ScheduledPayment::interest).reduce(Amount.ZERO, Amount::plus);
    }

    /** This instalment and those after it, each worked out when it is reached. */
    Stream<ScheduledPayment> from(int number, Amount balance) {
        return Stream.iterate(at(number, balance), payment -> payment.number() <= count, this::after);
    }

    ScheduledPayment at(int number, Amount balance) {
        Amount interest = interestOn(balance, 1, 1);
        return new ScheduledPayment(
                number,
                balance,
                number == count ? balance : instalment.minus(interest).min(balance),
                interest);
    }

    ScheduledPayment after(ScheduledPayment payment) {
        return at(payment.number() + 1, payment.balance().minus(payment.principal()));
    }

    Amount interestOn(Amount balance, long days, long daysInMonth) {
        return halfToEven(
                balance.value().multiply(BigInteger.valueOf(rateBps.value() * days)),
                BigInteger.valueOf(MONTHLY_BPS * daysInMonth));
    }

    private static Amount halfToEven(BigInteger dividend, BigInteger divisor) {
        return new Amount(new BigDecimal(dividend)
                .divide(new BigDecimal(divisor), 0, RoundingMode.HALF_EVEN)
                .toBigIntegerExact());
    }
}
