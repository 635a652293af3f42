package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;

/** What a claim paid the beneficiary. */
public record VestingPayout(Amount payout) {}
