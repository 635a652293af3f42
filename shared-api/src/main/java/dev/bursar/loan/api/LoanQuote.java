package dev.bursar.loan.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.loan.api.InstalmentView.InstalmentStatus;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that a request would get, with its schedule as if it were disbursed now. Only instalments have yearly rates. */
public record LoanQuote(
        PoolId pool,
        @JsonUnwrapped LoanTerms terms,
        List<InstalmentView> schedule,
        @Nullable Bps aprBps,
        @Nullable Bps effectiveAprBps) {
    public static LoanQuote of(PoolId pool, LoanTerms terms, Instant now) {
        InstalmentPlan plan = InstalmentPlan.of(terms, now);
        if (plan == null) {
            InstalmentView only = new InstalmentView(
                    1,
                    terms.firstDueAt(now),
                    terms.amount(),
                    terms.interest(),
                    Amount.ZERO,
                    Amount.ZERO,
                    InstalmentStatus.Upcoming);
            return new LoanQuote(pool, terms, List.of(only), null, null);
        }
        AnnualRate rate = AnnualRate.of(
                terms.amount(),
                plan.amortization()
                        .payments()
                        .map(Amortization.ScheduledPayment::total)
                        .toList());
        return new LoanQuote(pool, terms, plan.schedule(now), rate.nominal(), rate.effective());
    }
}
