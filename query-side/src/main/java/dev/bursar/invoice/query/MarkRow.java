package dev.bursar.invoice.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.InvoiceId;

/** One index for every filter. A change of an invoice writes only the marks that it changes. */
@Table(name = "invoice_mark", key = "facet, mark, position", indexes = "facet, position")
record MarkRow(Facet facet, String mark, long position, InvoiceId id) implements InvoiceListing {
    static Select<MarkRow> of(Facet.Mark mark, Tables tables) {
        Select<MarkRow> rows = tables.from(MarkRow.class).where(MarkRow::facet).is(mark.facet());
        Reader reader = mark.reader();
        return reader == null ? rows.where(MarkRow::mark).is(mark.text()) : rows.naming(reader, MarkRow::mark);
    }
}
