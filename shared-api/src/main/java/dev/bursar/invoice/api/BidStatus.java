package dev.bursar.invoice.api;

import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidExpired;
import dev.bursar.invoice.api.BidEvent.BidWithdrawn;

public enum BidStatus {
    Placed,
    Accepted,
    Withdrawn,
    Expired,
    Cancelled;

    public static BidStatus after(BidEvent event) {
        if (event instanceof BidAccepted) {
            return Accepted;
        } else if (event instanceof BidWithdrawn) {
            return Withdrawn;
        }
        return event instanceof BidExpired ? Expired : Placed;
    }
}
