package dev.bursar.invoice.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoicePayment;

@Table(name = "invoice_payment", key = "invoice, position")
record PaymentRow(InvoiceId invoice, long position, InvoicePayment payment) {}
