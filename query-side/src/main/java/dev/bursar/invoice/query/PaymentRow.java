package dev.bursar.invoice.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.InvoiceId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Table(name = "invoice_payment", key = "invoice, position")
record PaymentRow(InvoiceId invoice, long position, InvoicePayment payment) {
    record InvoicePayment(Amount amount, @Nullable String transactionId, Instant time, boolean recovery) {}
}
