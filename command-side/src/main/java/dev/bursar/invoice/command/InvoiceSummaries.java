package dev.bursar.invoice.command;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.DisputeEvent;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceCommand;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.RepaymentEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Keeps each invoice's summary, and tells the indexes that span invoices when one changes. */
@Component
@Ignores({
    InsuranceEvent.class,
    RepaymentEvent.Repayment.class,
    BidEvent.BidPlaced.class,
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    DisputeEvent.DisputeReviewed.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    ListingEvent.InvoiceCategoryUpdated.class,
    ListingEvent.InvoiceTagAdded.class,
    ListingEvent.InvoiceTagRemoved.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.InvoiceCollected.class,
    RepaymentEvent.InvoiceForgiven.class,
    RepaymentEvent.InvoiceDefaulted.class,
    RepaymentEvent.InvoiceRated.class
})
@Order(1)
final class InvoiceSummaries implements Indexer, LookAhead {
    interface Listener {
        /** The status before is null for a new invoice. */
        void changed(@Nullable InvoiceStatus before, InvoiceSummary invoice);
    }

    private final Index<InvoiceSummary> summaries;
    private final List<Listener> listeners;

    InvoiceSummaries(Indexes indexes, List<Listener> listeners) {
        this.listeners = listeners;
        summaries = indexes.index("invoice", InvoiceSummary.class);
    }

    InvoiceSummary of(Stamp event) {
        return summaries.get(Key.of(event.sourceId()));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof InvoiceCommand) {
            summaries.expect(Key.of(command.id()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InvoiceUploaded e) {
            put(null, InvoiceSummary.of(e, stamp));
        } else if (event instanceof InvoiceEvent e) {
            InvoiceSummary before = of(stamp);
            InvoiceSummary after = before.after(e);
            if (!after.equals(before)) {
                put(before.status(), after);
            }
        }
    }

    private void put(@Nullable InvoiceStatus before, InvoiceSummary invoice) {
        summaries.put(Key.of(invoice.id()), invoice);
        listeners.forEach(listener -> listener.changed(before, invoice));
    }
}
