package dev.bursar.timelock.api;

import dev.bursar.core.api.Amount;

/** What a claim or a reclaim paid. */
public record TimelockPayout(Amount amount) {}
