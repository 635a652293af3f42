package dev.bursar.invoice.api;

import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequested;
import dev.bursar.invoice.api.ListingEvent.InvoiceCancelled;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.ListingEvent.InvoiceVerified;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceOverdueFlagged;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;
import dev.bursar.invoice.api.RepaymentEvent.Repayment;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whose inboxes an event goes to, unless they have muted its type. */
public record Notice(NotificationType type, List<PartyId> recipients) {
    public static @Nullable Notice of(InvoiceEvent event) {
        if (event instanceof InvoiceUploaded) {
            return to(NotificationType.InvoiceCreated, event.business());
        }
        if (event instanceof InvoiceVerified) {
            return to(NotificationType.InvoiceVerified, event.business());
        }
        if (event instanceof BidPlaced) {
            return to(NotificationType.BidReceived, event.business());
        }
        if (event instanceof BidAccepted e) {
            return to(NotificationType.BidAccepted, e.investor());
        }
        if (event instanceof Repayment e) {
            return to(NotificationType.PaymentReceived, e.investor());
        }
        if (event instanceof InsuranceRequested e) {
            return to(NotificationType.InsuranceRequested, e.insurer());
        }
        if (event instanceof InvoiceOverdueFlagged) {
            return toBoth(NotificationType.PaymentOverdue, event);
        }
        if (event instanceof InvoiceDefaulted) {
            return toBoth(NotificationType.InvoiceDefaulted, event);
        }
        boolean changesStatus = event instanceof InvoiceCancelled
                || event instanceof InvoiceSettled
                || event instanceof EscrowRefunded
                || event instanceof DisputeEvent;
        return changesStatus ? toBoth(NotificationType.InvoiceStatusChanged, event) : null;
    }

    private static Notice to(NotificationType type, PartyId recipient) {
        return new Notice(type, List.of(recipient));
    }

    private static Notice toBoth(NotificationType type, InvoiceEvent event) {
        PartyId investor = event.investor();
        return investor == null ? to(type, event.business()) : new Notice(type, List.of(event.business(), investor));
    }
}
