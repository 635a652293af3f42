package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** What a claim paid, and the ids of the periods that it settled. */
public record Payout(Amount payout, List<Long> periods) {}
