package dev.bursar.invoice.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.InvoicePolicy;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.PolicyEvent;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueDistributed;
import org.springframework.stereotype.Component;

/** The settings, fee lines and revenue split in force. */
@Component
@Ignores(InvoiceRevenueDistributed.class)
final class Policy implements Indexer {
    private final Index<InvoicePolicy> row;

    Policy(Indexes indexes) {
        row = indexes.index("invoice-policy", InvoicePolicy.class);
    }

    InvoicePolicy get() {
        return row.get(Key.NONE, InvoicePolicy.DEFAULT);
    }

    InvoiceSettings settings() {
        return get().settings();
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PolicyEvent e) {
            row.put(Key.NONE, get().after(e));
        }
    }
}
