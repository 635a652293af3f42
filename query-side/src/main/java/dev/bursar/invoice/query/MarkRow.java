package dev.bursar.invoice.query;

import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.InvoiceId;

/** One index for every filter. A change of an invoice writes only the marks that it changes. */
@Table(name = "invoice_mark", key = "facet, mark, position")
record MarkRow(Facet facet, String mark, long position, InvoiceId id) implements InvoiceListing {
    static Select<MarkRow> of(Facet.Mark mark, Tables tables) {
        return tables.from(MarkRow.class)
                .where(MarkRow::facet)
                .is(mark.facet())
                .where(MarkRow::mark)
                .is(mark.text());
    }
}
