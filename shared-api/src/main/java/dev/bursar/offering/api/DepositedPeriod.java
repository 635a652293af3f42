package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record DepositedPeriod(
        long periodId,
        Amount amount,
        BigInteger canonicalAmount,
        Instant depositedAt,
        RoundingMode roundingMode,
        @Nullable Long snapshotReference,
        Amount paid,
        Amount reserved) {}
