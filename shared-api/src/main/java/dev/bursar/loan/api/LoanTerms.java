package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.lending.api.Exact;
import java.time.Instant;

/** Fixed at the request. The rate is flat, for the whole term. */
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
        Instant expiresAt) {
    public static LoanTerms quote(Amount amount, long termSeconds, PoolState pool, long freeStars, Instant now) {
        PoolSettings settings = pool.settings();
        int tier = pool.tierOf(amount);
        Bps rate = settings.discounted(pool.rateBps(), freeStars);
        Amount interest = Exact.rateUp(amount, rate);
        return new LoanTerms(
                amount,
                termSeconds,
                tier,
                settings.minStars(tier),
                settings.tierVouches().get(tier - 1),
                Exact.rateUp(amount, settings.minCoverageBps()),
                rate,
                interest,
                amount.plus(interest),
                settings.reserveFactorBps(),
                settings.graceSeconds(),
                now.plusSeconds(settings.pendingSeconds()));
    }
}
