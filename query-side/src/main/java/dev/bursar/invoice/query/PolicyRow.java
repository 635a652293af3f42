package dev.bursar.invoice.query;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.InvoicePolicy;

@Table(name = "invoice_policy", key = "id")
record PolicyRow(SystemId id, InvoicePolicy policy) {
    static InvoicePolicy read(Tables tables) {
        PolicyRow row = tables.find(PolicyRow.class, SystemId.INSTANCE);
        return row == null ? InvoicePolicy.DEFAULT : row.policy();
    }
}
