package dev.bursar.loan.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.loan.api.Amortization.ScheduledPayment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InstalmentPlanTest {
    private static final Instant START = Instant.parse("2032-01-31T10:00:00Z");
    private static final long DAY = 86_400;
    private final Random random = new Random(1);

    @Test
    void theScheduleOfAHundredAtSevenPercent() {
        List<ScheduledPayment> payments =
                Amortization.of(Amount.of(10_000), new Bps(700), 6).payments().toList();
        assertThat(payments)
                .extracting(payment -> payment.principal() + "+" + payment.interest())
                .containsExactly("1643+58", "1652+49", "1662+39", "1672+29", "1681+20", "1690+10");
    }

    @Test
    void halvesRoundToEvenAndInstalmentsOfNothingAreNeverDue() {
        assertThat(Amortization.of(Amount.of(7), Bps.ZERO, 2).instalment()).isEqualTo(Amount.of(4));
        InstalmentPlan plan = InstalmentPlan.of(Amortization.of(Amount.of(5), Bps.ZERO, 10), Amount.of(9), 0, START);
        assertThat(plan.dueAt()).isEqualTo(plan.dueAt(10));
        assertThat(plan.amountDue(plan.dueAt(10))).isEqualTo(Amount.of(5));
    }

    @Test
    void aShortMonthFallsDueOnItsLastDay() {
        InstalmentPlan plan = anyPlan();
        assertThat(plan.dueAt(1)).isEqualTo("2032-02-29T10:00:00Z");
        assertThat(plan.dueAt(2)).isEqualTo("2032-03-31T10:00:00Z");
    }

    @Test
    void theAnnualRateMeetsAppendixJOfRegulationZ() {
        List<Amount> payments = new ArrayList<>(Collections.nCopies(24, Amount.of(23_000)));
        assertThat(AnnualRate.of(Amount.of(500_000), payments).nominal()).isEqualTo(new Bps(969));
        payments.set(23, Amount.of(28_000));
        assertThat(AnnualRate.of(Amount.of(500_000), payments).nominal()).isEqualTo(new Bps(1050));
    }

    @Test
    void anAnnualRateOnAHalfRoundsUpAndNoInterestIsZero() {
        assertThat(AnnualRate.of(Amount.of(240_000), List.of(Amount.of(240_001)))
                        .nominal())
                .isEqualTo(new Bps(1));
        assertThat(AnnualRate.of(Amount.of(2), List.of(Amount.of(1), Amount.of(1))))
                .isEqualTo(new AnnualRate(Bps.ZERO, Bps.ZERO));
    }

    @Test
    void aLargeLoanCostsItsOwnRate() {
        for (int round = 0; round < 30; round++) {
            Amortization loan = Amortization.of(
                    Amount.of(Long.MAX_VALUE), new Bps(random.nextInt(100_001)), 2 + random.nextInt(359));
            assertThat(AnnualRate.of(
                                    loan.amount(),
                                    loan.payments().map(ScheduledPayment::total).toList())
                            .nominal())
                    .isEqualTo(loan.rateBps());
        }
    }

    @Test
    void principalsSumToTheAmount() {
        for (int round = 0; round < 300; round++) {
            Amortization loan = anyPlan().amortization();
            List<ScheduledPayment> payments = loan.payments().toList();
            assertThat(payments)
                    .hasSize(loan.count())
                    .noneMatch(payment -> payment.principal().isNegative());
            assertThat(Amount.sum(payments, ScheduledPayment::principal)).isEqualTo(loan.amount());
        }
    }

    @Test
    void payingInPiecesChangesNoTotal() {
        for (int round = 0; round < 200; round++) {
            InstalmentPlan whole = anyPlan();
            InstalmentPlan pieces = whole;
            Bps factor = new Bps(random.nextInt(10_001));
            Amount reserves = Amount.ZERO;
            for (Instant now = START; !whole.isRepaid(); now = now.plusSeconds(random.nextLong(900 * DAY))) {
                Amount money = whole.mostPayable(now).fraction(1 + random.nextInt(3), 3);
                Amount paidBefore = whole.paid().total();
                whole = whole.pay(money, now);
                assertThat(whole.paid().total()).isEqualTo(paidBefore.plus(money));
                while (money.isPositive()) {
                    Amount piece = money.fraction(1 + random.nextInt(4), 4).max(Amount.of(1));
                    InstalmentPlan after = pieces.pay(piece, now);
                    reserves = reserves.plus(after.paid().minus(pieces.paid()).toReserves(factor, pieces.paid()));
                    pieces = after;
                    money = money.minus(piece);
                }
                assertThat(pieces).isEqualTo(whole);
                assertThat(reserves)
                        .isEqualTo(
                                factor.of(whole.paid().fee().plus(whole.paid().interest())));
                InstalmentPlan paidOff = whole.payOff(now);
                assertThat(paidOff.isRepaid()).isTrue();
                assertThat(Amount.sum(paidOff.schedule(now), InstalmentView::paid))
                        .isEqualTo(paidOff.paid().total());
            }
            assertThat(whole.paid().interest()).isEqualTo(whole.amortization().interest());
            assertThat(Amount.sum(whole.schedule(START), InstalmentView::fee))
                    .isEqualTo(whole.paid().fee());
        }
    }

    private InstalmentPlan anyPlan() {
        Amount amount = Amount.of(1 + random.nextLong(1L << (1 + random.nextInt(60))));
        Bps rate = new Bps(random.nextInt(4) == 0 ? 0 : random.nextInt(random.nextBoolean() ? 2_000 : 100_001));
        return InstalmentPlan.of(
                Amortization.of(amount, rate, 2 + random.nextInt(random.nextBoolean() ? 12 : 359)),
                Amount.of(random.nextInt(50)),
                3 * DAY,
                START);
    }
}
