package dev.bursar.invoice.query;

import dev.bursar.invoice.api.InvoiceId;

/** A row by which a list finds an invoice. */
sealed interface InvoiceListing permits InvoiceRow, MarkRow {
    InvoiceId id();

    long position();
}
