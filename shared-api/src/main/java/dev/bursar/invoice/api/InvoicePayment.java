package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record InvoicePayment(Amount amount, @Nullable String transactionId, Instant time, boolean recovery) {}
