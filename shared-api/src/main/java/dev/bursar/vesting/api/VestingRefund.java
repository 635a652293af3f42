package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;

/** What cancelling returned to the grantor. */
public record VestingRefund(Amount refund) {}
