package dev.bursar.invoice.api;

import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.ListingEvent.InvoiceCancelled;
import dev.bursar.invoice.api.ListingEvent.InvoiceVerified;
import dev.bursar.invoice.api.RepaymentEvent.EscrowRefunded;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceExpired;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceSettled;

public enum InvoiceStatus {
    Pending,
    Verified,
    Funded,
    Paid,
    Defaulted,
    Refunded,
    Cancelled;

    public boolean isActive() {
        return this == Pending || this == Verified || this == Funded;
    }

    /** A default takes hold with its first event, so an escrow that it unwinds does not make the invoice Refunded. */
    public InvoiceStatus after(InvoiceEvent event) {
        if (event instanceof InvoiceVerified) {
            return Verified;
        }
        if (event instanceof InvoiceCancelled) {
            return Cancelled;
        }
        if (event instanceof BidAccepted) {
            return Funded;
        }
        if (event instanceof InvoiceSettled) {
            return Paid;
        }
        if (event instanceof InvoiceExpired) {
            return Defaulted;
        }
        return event instanceof EscrowRefunded && this == Funded ? Refunded : this;
    }
}
