package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;

/** What a verifier grants an investor, before its track record counts. */
public record Assessment(Amount baseLimit, long baseRisk) {}
