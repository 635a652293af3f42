package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;

/** What the vesting commands answer. */
public interface VestingResult {
    /** What a claim paid the beneficiary. */
    record VestingPayout(Amount payout) {}

    /** What cancelling returned to the grantor. */
    record VestingRefund(Amount refund) {}
}
