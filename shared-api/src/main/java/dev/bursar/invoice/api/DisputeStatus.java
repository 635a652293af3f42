package dev.bursar.invoice.api;

import dev.bursar.invoice.api.DisputeEvent.DisputeOpened;
import dev.bursar.invoice.api.DisputeEvent.DisputeResolved;
import dev.bursar.invoice.api.DisputeEvent.DisputeReviewed;

/** An invoice has one dispute, ever. */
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
