package dev.bursar.invoice.api;

import dev.bursar.core.api.Id;

/** Unique within its invoice only. */
public record BidId(String value) implements Id {}
