package dev.bursar.invoice.api;

import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.DisputeEvent.DisputeReviewed;

/** That of an invoice's latest dispute. */
public enum DisputeStatus {
    None,
    Disputed,
    UnderReview,
    Resolved;

    public boolean isOpen() {
        return this == Disputed || this == UnderReview;
    }

    DisputeStatus after(InvoiceEvent event) {
        if (event instanceof DisputeOpened) {
            return Disputed;
        }
        if (event instanceof DisputeReviewed) {
            return UnderReview;
        }
        return event instanceof DisputeResolved ? Resolved : this;
    }
}
