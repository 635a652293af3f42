package dev.bursar.invoice.api;

import dev.bursar.invoice.api.BidEvent.BidAccepted;
import dev.bursar.invoice.api.BidEvent.BidExpired;
import dev.bursar.invoice.api.BidEvent.BidWithdrawn;
import dev.bursar.invoice.api.ListingEvent.InvoiceCancelled;
import java.util.HashMap;
import java.util.Map;

public enum BidStatus {
    Placed,
    Accepted,
    Withdrawn,
    Expired,
    Cancelled;

    /** The bids that an event ends, and how. */
    public static Map<BidId, BidStatus> endedBy(InvoiceEvent event) {
        Map<BidId, BidStatus> ended = new HashMap<>();
        if (event instanceof BidAccepted e) {
            ended.put(e.bidId(), Accepted);
            e.cancelledBids().forEach(bid -> ended.put(bid, Cancelled));
        } else if (event instanceof InvoiceCancelled e) {
            e.cancelledBids().forEach(bid -> ended.put(bid, Cancelled));
        } else if (event instanceof BidWithdrawn e) {
            ended.put(e.bidId(), Withdrawn);
        } else if (event instanceof BidExpired e) {
            ended.put(e.bidId(), Expired);
        }
        return ended;
    }
}
