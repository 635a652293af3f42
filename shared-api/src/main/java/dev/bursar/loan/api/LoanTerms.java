package dev.bursar.loan.api;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.lending.api.Exact;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Fixed at the request. Without instalments the rate is flat, for the whole term, and the last four are null. With them
 * the rate is yearly, and {@code termSeconds} is 0.
 */
public record LoanTerms(
        Amount amount,
        long termSeconds,
        int tier,
        long minStars,
        long minVouches,
        Amount minCapital,
        Bps rateBps,
        Amount interest,
        Amount repaymentAmount,
        Bps reserveFactorBps,
        long graceSeconds,
        Instant expiresAt,
        @Nullable Long instalments,
        @Nullable Amount instalmentAmount,
        @Nullable Amount lateFee,
        @Nullable Long lateFeeAfterSeconds) {

    public LoanTerms(
            Amount amount,
            long termSeconds,
            int tier,
            long minStars,
            long minVouches,
            Amount minCapital,
            Bps rateBps,
            Amount interest,
            Amount repaymentAmount,
            Bps reserveFactorBps,
            long graceSeconds,
            Instant expiresAt) {
        this(
                amount,
                termSeconds,
                tier,
                minStars,
                minVouches,
                minCapital,
                rateBps,
                interest,
                repaymentAmount,
                reserveFactorBps,
                graceSeconds,
                expiresAt,
                null,
                null,
                null,
                null);
    }

    public static LoanTerms quote(Amount amount, long termSeconds, PoolState pool, long freeStars, Instant now) {
        return quote(amount, termSeconds, null, pool, freeStars, now);
    }

    /** For an amount and a length that the pool {@linkplain PoolSettings#requireOffers offers}. */
    public static LoanTerms quote(
            Amount amount,
            @Nullable Long termSeconds,
            @Nullable Long instalments,
            PoolState pool,
            long freeStars,
            Instant now) {
        PoolSettings settings = pool.settings();
        int tier = pool.tierOf(amount);
        Bps rate = settings.discounted(pool.rateBps(), freeStars);
        Amortization schedule = instalments == null ? null : Amortization.of(amount, rate, instalments.intValue());
        Amount interest = schedule == null ? Exact.rateUp(amount, rate) : schedule.interest();
        if (schedule != null) {
            amount.plus(interest)
                    .requireRoomFor(settings.lateFee().times(schedule.count()), "The repayments with every late fee");
        }
        return new LoanTerms(
                amount,
                schedule == null ? requireNonNullElse(termSeconds, settings.termSeconds()) : 0,
                tier,
                settings.minStars(tier),
                settings.tierVouches().get(tier - 1),
                Exact.rateUp(amount, settings.minCoverageBps()),
                rate,
                interest,
                amount.plus(interest),
                settings.reserveFactorBps(),
                settings.graceSeconds(),
                now.plusSeconds(settings.pendingSeconds()),
                instalments,
                schedule == null ? null : schedule.instalment(),
                schedule == null ? null : settings.lateFee(),
                schedule == null ? null : settings.lateFeeAfterSeconds());
    }

    public Instant firstDueAt(Instant disbursement) {
        InstalmentPlan plan = InstalmentPlan.of(this, disbursement);
        return plan == null
                ? disbursement.plusSeconds(termSeconds)
                : plan.dueAt(plan.next().number());
    }
}
