package dev.bursar.timelock.api;

import dev.bursar.core.api.Amount;

/** What the timelock commands answer. */
public interface TimelockResult {
    /** What a claim or a reclaim paid. */
    record TimelockPayout(Amount amount) {}
}
