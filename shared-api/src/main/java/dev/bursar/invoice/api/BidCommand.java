package dev.bursar.invoice.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.VERIFIER;
import static dev.bursar.invoice.api.InvoiceRelation.BIDDER;
import static dev.bursar.invoice.api.InvoiceRelation.BUSINESS;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.invoice.api.InvoiceResult.ExpiredBids;
import dev.bursar.invoice.api.InvoiceResult.PlacedBid;

public sealed interface BidCommand extends InvoiceCommand {
    /** Offers to advance {@code amount} for {@code expectedReturn}. It locks no money. */
    @Post(path = "/invoices/{id}/place-bid", who = ANYONE, result = PlacedBid.class)
    record PlaceBid(InvoiceId id, @GeneratedIfAbsent BidId bidId, Amount amount, Amount expectedReturn)
            implements BidCommand {}

    @Post(path = "/invoices/{id}/withdraw-bid", relations = BIDDER, whenHalted = EXIT)
    record WithdrawBid(InvoiceId id, BidId bidId) implements BidCommand {}

    @Post(
            path = "/invoices/{id}/expire-bids",
            relations = BUSINESS,
            who = VERIFIER,
            swept = true,
            result = ExpiredBids.class)
    record ExpireBids(InvoiceId id) implements BidCommand {}

    @Post(path = "/invoices/{id}/accept-bid", relations = BUSINESS)
    record AcceptBid(InvoiceId id, BidId bidId) implements BidCommand {}
}
