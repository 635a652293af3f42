package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import java.util.List;

/** What a status report changed, and the first of its ids that this bank account does not know. */
public record RejectedPayouts(int failed, Amount total, List<String> unknownIds) {}
