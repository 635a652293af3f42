package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;

public record RevenueReport(long periodId, Amount amount) {}
