package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.time.Instant;

public record PendingPeriod(long periodId, Amount payout, Instant claimableAt) {}
