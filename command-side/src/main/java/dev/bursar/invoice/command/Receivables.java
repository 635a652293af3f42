package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.DuplicateInvoice;
import static dev.bursar.invoice.api.InvoiceError.MaxInvoicesPerBusinessExceeded;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The numbers that each business has listed, so that none is financed twice, and how many of its invoices are active. */
@Component
final class Receivables implements InvoiceSummaries.Listener {
    private final Index<InvoiceId> byNumber;
    private final Index<Long> activeCounts;

    Receivables(Indexes indexes) {
        byNumber = indexes.uncachedIndex("receivable", InvoiceId.class);
        activeCounts = indexes.index("invoice-count", Long.class);
    }

    void requireUnlisted(PartyId business, String number) {
        InvoiceId twin = byNumber.find(Key.of(business, number));
        require(
                twin == null,
                DuplicateInvoice,
                "%s has listed the number %s as %s.",
                business,
                Binder.quote(number),
                twin);
    }

    void expect(PartyId business, String number) {
        byNumber.expect(Key.of(business, number));
        activeCounts.expect(Key.of(business));
    }

    void requireRoom(PartyId business, long mostActive) {
        long active = activeCounts.get(Key.of(business), 0L);
        require(
                mostActive == 0 || active < mostActive,
                MaxInvoicesPerBusinessExceeded,
                "%s has %d active invoices, and may have %d.",
                business,
                active,
                mostActive);
    }

    @Override
    public void changed(@Nullable InvoiceStatus before, InvoiceSummary invoice) {
        Key number = Key.of(invoice.business(), invoice.number());
        if (before == null) {
            byNumber.put(number, invoice.id());
            activeCounts.update(Key.of(invoice.business()), 0L, count -> count + 1);
        } else if (before.isActive() && !invoice.status().isActive()) {
            activeCounts.update(Key.of(invoice.business()), count -> count - 1);
            if (invoice.status() == InvoiceStatus.Cancelled || invoice.status() == InvoiceStatus.Refunded) {
                byNumber.remove(number);
            }
        }
    }
}
