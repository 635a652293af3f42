package dev.bursar.invoice.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

@Table(
        name = "invoice_bid",
        key = "invoice, bidId",
        indexes = {
            "invoice, position",
            "invoice, recorded, position",
            "investor, position",
            "investor, recorded, position",
            "recorded, expiresAt"
        })
record BidRow(
        InvoiceId invoice,
        BidId bidId,
        long position,
        PartyId investor,
        BidStatus recorded,
        Instant expiresAt,
        Bid bid) {
    static BidRow of(Bid bid) {
        return new BidRow(
                bid.invoice(), bid.bidId(), bid.position(), bid.investor(), bid.recorded(), bid.expiresAt(), bid);
    }
}
