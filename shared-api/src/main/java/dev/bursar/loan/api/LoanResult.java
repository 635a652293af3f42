package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;

/** What the pool and loan commands answer. */
public interface LoanResult {
    record PoolShares(Amount shares) {}

    record LoanPrice(Bps rateBps, Amount repaymentAmount) {}

    record VouchOutcome(Amount capital, LoanStatus status) {}
}
