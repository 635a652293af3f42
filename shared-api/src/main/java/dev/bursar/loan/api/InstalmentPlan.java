package dev.bursar.loan.api;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.Amortization.ScheduledPayment;
import dev.bursar.loan.api.InstalmentView.InstalmentStatus;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a loan's instalments are paid. Payments go oldest first, so a cursor says it all.
 *
 * @param next the oldest unpaid instalment, or the one past the last
 * @param paidOnNext what it has had so far
 * @param paid all payments together
 * @param fined a bit for each paid instalment that bore the late fee
 * @param stoppedAt the time of a pay-off or a default
 */
public record InstalmentPlan(
        Amortization amortization,
        Amount lateFee,
        long lateFeeAfterSeconds,
        Instant start,
        ScheduledPayment next,
        LoanPayment paidOnNext,
        LoanPayment paid,
        BigInteger fined,
        @Nullable Instant stoppedAt) {

    /** Null for a loan that is repaid in one sum. */
    public static @Nullable InstalmentPlan of(LoanTerms terms, Instant start) {
        Long count = terms.instalments();
        return count == null
                ? null
                : of(
                        new Amortization(
                                terms.amount(),
                                terms.rateBps(),
                                count.intValue(),
                                requireNonNull(terms.instalmentAmount())),
                        requireNonNull(terms.lateFee()),
                        requireNonNull(terms.lateFeeAfterSeconds()),
                        start);
    }

    public static InstalmentPlan of(
            Amortization amortization, Amount lateFee, long lateFeeAfterSeconds, Instant start) {
        return new InstalmentPlan(
                amortization,
                lateFee,
                lateFeeAfterSeconds,
                start,
                firstOwing(amortization, amortization.at(1, amortization.amount())),
                LoanPayment.NONE,
                LoanPayment.NONE,
                BigInteger.ZERO,
                null);
    }

    public InstalmentPlan startedAt(Instant disbursement) {
        return of(amortization, lateFee, lateFeeAfterSeconds, disbursement);
    }

    public InstalmentPlan stopped(Instant time) {
        return with(next, paidOnNext, paid, fined, time);
    }

    /** A payment that did not go where a repayment would was a pay-off. */
    public InstalmentPlan after(RepaymentReceived event, Instant time) {
        InstalmentPlan repaid = pay(event.amount(), time);
        return repaid.paid.minus(paid).equals(new LoanPayment(event.fee(), event.interest(), event.principal()))
                ? repaid
                : payOff(time);
    }

    /** Pays the due and running instalments, as far as the money goes. */
    public InstalmentPlan pay(Amount money, Instant now) {
        InstalmentPlan plan = this;
        Amount left = money;
        while (left.isPositive() && !plan.isRepaid() && hasBegun(plan.next, now)) {
            LoanPayment owed = plan.unpaid(plan.next, now);
            LoanPayment part = owed.upTo(left);
            plan = part.equals(owed)
                    ? plan.advanced(part)
                    : plan.with(plan.next, plan.paidOnNext.plus(part), plan.paid.plus(part), plan.fined, null);
            left = left.minus(part.total());
        }
        return plan;
    }

    /** Pays what is due, the interest that the running instalment has earned, and all the principal left. */
    public InstalmentPlan payOff(Instant now) {
        InstalmentPlan plan = pay(amountDue(now), now);
        if (plan.isRepaid()) {
            return plan;
        }
        Amount interest =
                plan.earnedOnNext(now).minus(plan.paidOnNext.interest()).max(Amount.ZERO);
        return with(
                plan.next,
                new LoanPayment(
                        plan.paidOnNext.fee(), plan.paidOnNext.interest().plus(interest), plan.next.principal()),
                plan.paid.plus(new LoanPayment(Amount.ZERO, interest, plan.principalOutstanding())),
                plan.fined,
                now);
    }

    public boolean isRepaid() {
        return principalOutstanding().isZero();
    }

    public Amount principalOutstanding() {
        return amortization.amount().minus(paid.principal());
    }

    /** That of the oldest unpaid instalment, if there is one. */
    public @Nullable Instant dueAt() {
        return isRepaid() ? null : dueAt(next.number());
    }

    public Instant dueAt(int number) {
        return start.atOffset(ZoneOffset.UTC).plusMonths(number).toInstant();
    }

    public Amount amountDue(Instant now) {
        return unpaid(remaining().takeWhile(payment -> isDue(payment, now)), now);
    }

    /** What is unpaid of the due and running instalments. */
    public Amount mostPayable(Instant now) {
        return unpaid(remaining().takeWhile(payment -> hasBegun(payment, now)), now);
    }

    public List<InstalmentView> schedule(Instant now) {
        return amortization.payments().map(payment -> view(payment, now)).toList();
    }

    private InstalmentView view(ScheduledPayment payment, Instant now) {
        if (payment.number() < next.number()) {
            Amount fee = fined.testBit(payment.number()) ? lateFee : Amount.ZERO;
            return view(payment, fee, payment.total().plus(fee), InstalmentStatus.Paid);
        }
        if (isRepaid()) {
            return view(
                    payment,
                    paidOn(payment).fee(),
                    payment.number() == next.number() ? paidOnNext.total() : payment.principal(),
                    InstalmentStatus.Waived);
        }
        return view(
                payment,
                feeOn(payment, stoppedAt == null ? now : stoppedAt),
                paidOn(payment).total(),
                isDue(payment, now) ? InstalmentStatus.Due : InstalmentStatus.Upcoming);
    }

    private InstalmentView view(ScheduledPayment payment, Amount fee, Amount paidOnIt, InstalmentStatus status) {
        return new InstalmentView(
                payment.number(),
                dueAt(payment.number()),
                payment.principal(),
                payment.interest(),
                fee,
                paidOnIt,
                status);
    }

    private InstalmentPlan advanced(LoanPayment lastPart) {
        return with(
                firstOwing(amortization, amortization.after(next)),
                LoanPayment.NONE,
                paid.plus(lastPart),
                paidOnNext.plus(lastPart).fee().isPositive() ? fined.setBit(next.number()) : fined,
                null);
    }

    /** Rounding can leave a tiny loan with instalments of nothing, which are never unpaid. */
    private static ScheduledPayment firstOwing(Amortization amortization, ScheduledPayment from) {
        ScheduledPayment payment = from;
        while (payment.number() <= amortization.count() && payment.total().isZero()) {
            payment = amortization.after(payment);
        }
        return payment;
    }

    private Amount earnedOnNext(Instant now) {
        Instant from = dueAt(next.number() - 1);
        return amortization.interestOn(
                next.balance(),
                Math.max(0, Duration.between(from, now).toDays()),
                Duration.between(from, dueAt(next.number())).toDays());
    }

    private Stream<ScheduledPayment> remaining() {
        return isRepaid() ? Stream.empty() : amortization.from(next.number(), next.balance());
    }

    private Amount unpaid(Stream<ScheduledPayment> payments, Instant now) {
        return payments.map(payment -> unpaid(payment, now).total()).reduce(Amount.ZERO, Amount::plus);
    }

    private LoanPayment unpaid(ScheduledPayment payment, Instant now) {
        return new LoanPayment(feeOn(payment, now), payment.interest(), payment.principal()).minus(paidOn(payment));
    }

    private LoanPayment paidOn(ScheduledPayment payment) {
        return payment.number() == next.number() ? paidOnNext : LoanPayment.NONE;
    }

    /** A fee that is partly paid stands even if the clock is reset. */
    private Amount feeOn(ScheduledPayment payment, Instant now) {
        boolean late = payment.total().isPositive()
                && now.isAfter(dueAt(payment.number()).plusSeconds(lateFeeAfterSeconds));
        return late || paidOn(payment).fee().isPositive() ? lateFee : Amount.ZERO;
    }

    private boolean isDue(ScheduledPayment payment, Instant now) {
        return !now.isBefore(dueAt(payment.number()));
    }

    private boolean hasBegun(ScheduledPayment payment, Instant now) {
        return payment.number() == 1 || !now.isBefore(dueAt(payment.number() - 1));
    }

    private InstalmentPlan with(
            ScheduledPayment next,
            LoanPayment paidOnNext,
            LoanPayment paid,
            BigInteger fined,
            @Nullable Instant stoppedAt) {
        return new InstalmentPlan(
                amortization, lateFee, lateFeeAfterSeconds, start, next, paidOnNext, paid, fined, stoppedAt);
    }
}
