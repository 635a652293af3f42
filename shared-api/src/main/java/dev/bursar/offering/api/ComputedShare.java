package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;

public record ComputedShare(Amount share) {}
