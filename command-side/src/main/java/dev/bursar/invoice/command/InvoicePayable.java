package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoiceFrom;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.command.Payable;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Money from outside for an invoice is collected. */
@Component
final class InvoicePayable implements Payable {
    private final Sources sources;
    private final Aggregates aggregates;
    private final Dispatcher dispatcher;
    private final Journal journal;

    InvoicePayable(Sources sources, Aggregates aggregates, Dispatcher dispatcher, Journal journal) {
        this.sources = sources;
        this.aggregates = aggregates;
        this.dispatcher = dispatcher;
        this.journal = journal;
    }

    @Override
    public String accountKind() {
        return "invoice";
    }

    @Override
    public @Nullable Payee find(String id) {
        InvoiceId target = new InvoiceId(id);
        if (!sources.exists(target)) {
            return null;
        }
        InvoiceState invoice = aggregates.rootOf(target, Invoice.class).state();
        return new Payee(invoice.asset(), invoice.business(), target.source(), /* viaBeneficiary= */ false);
    }

    @Override
    public void receive(String id, Account from, Amount amount, String transactionId) {
        dispatcher.run(
                new CollectInvoiceFrom(new InvoiceId(id), from, amount, transactionId),
                journal.caller(),
                journal.now());
    }
}
