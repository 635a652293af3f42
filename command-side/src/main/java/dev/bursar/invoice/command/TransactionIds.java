package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.DuplicatePayment;
import static dev.bursar.invoice.api.InvoiceError.InvalidDescription;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Limits;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.RepaymentCommand.PayInvoice;
import dev.bursar.invoice.api.RepaymentEvent.Repayment;
import org.springframework.stereotype.Component;

/** The ids of each invoice's payments and recoveries. */
@Component
@Selective
final class TransactionIds implements Indexer, LookAhead {
    private final Index<Boolean> used;

    TransactionIds(Indexes indexes) {
        used = indexes.uncachedIndex("invoice-payment", Boolean.class);
    }

    void requireNew(InvoiceId invoice, String transactionId) {
        Limits.requireLength(transactionId, 1, 124, InvalidDescription, "transactionId");
        require(
                !used.has(Key.of(invoice, transactionId)),
                DuplicatePayment,
                "%s has had a payment %s.",
                invoice,
                Binder.quote(transactionId));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof PayInvoice pay) {
            used.expect(Key.of(pay.id(), pay.transactionId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof Repayment e && e.transactionId() != null) {
            used.put(Key.of(stamp.sourceId(), e.transactionId()), true);
        }
    }
}
