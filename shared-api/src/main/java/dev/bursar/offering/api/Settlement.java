package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;

/**
 * One holder's claim on one period.
 *
 * @param reserved what the period holds for the other holders afterwards
 */
public record Settlement(long ordinal, long weight, Amount payout, Amount reserved) {}
