package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;

/** The charges for one API in a span of time, less the refunds made in it. */
public record VaultUsageView(Label apiId, long calls, Amount amount) {}
