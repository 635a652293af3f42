package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;

public record Reconciliation(
        Amount storedTotalRevenue,
        long storedReportCount,
        Amount computedTotalRevenue,
        long computedReportCount,
        boolean consistent) {}
