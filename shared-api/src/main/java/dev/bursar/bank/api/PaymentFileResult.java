package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;

public record PaymentFileResult(long count, Amount total, String messageId) {}
