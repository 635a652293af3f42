package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.log.Caller;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.ExpireBids;
import dev.bursar.invoice.api.BidCommand.PlaceBid;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.BidEvent.BidExpired;
import dev.bursar.invoice.api.BidEvent.BidWithdrawn;
import dev.bursar.invoice.api.InvoiceResult.ExpiredBids;
import dev.bursar.invoice.api.InvoiceResult.PlacedBid;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.RepaymentEvent.EscrowCreated;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** Investors offer, and the business accepts one offer. No money moves until it does. */
final class Bidding {
    @CommandHandler
    PlacedBid handle(PlaceBid command, Invoice invoice, Caller investor, BidRules rules, Instant now) {
        invoice.requireNotOwnedBy(investor, "bid on");
        command.amount().requirePositive("amount");
        requireOnOffer(invoice, now);
        invoice.requireNoDispute();
        apply(rules.judge(command, invoice.state(), investor.party(), now));
        return new PlacedBid(command.bidId());
    }

    @CommandHandler
    void handle(WithdrawBid command, Invoice invoice, Bids bids, Instant now) {
        Bid bid = bids.existing(command.id(), command.bidId());
        requireLive(bid, OperationNotAllowed, now);
        apply(new BidWithdrawn(invoice.business(), bid.investor(), bid.bidId()));
    }

    @CommandHandler
    ExpiredBids handle(ExpireBids command, Invoice invoice, Bids bids, Instant now) {
        List<Bid> lapsed = bids.lapsedOn(command.id(), now);
        lapsed.forEach(bid -> apply(new BidExpired(invoice.business(), bid.investor(), bid.bidId())));
        return new ExpiredBids(lapsed.size());
    }

    @CommandHandler
    void handle(AcceptBid command, Invoice invoice, Bids bids, BidRules rules, Instant now) {
        Bid bid = bids.existing(command.id(), command.bidId());
        requireOnOffer(invoice, now);
        requireLive(bid, InvalidStatus, now);
        invoice.requireNoDispute();
        apply(rules.accept(bid, invoice.business(), now));
        apply(new EscrowCreated(
                invoice.business(),
                bid.investor(),
                bid.amount(),
                invoice.postings()
                        .move(bid.amount(), bid.investor().account(), invoice.escrow())
                        .list()));
    }

    private static void requireOnOffer(Invoice invoice, Instant now) {
        InvoiceState state = invoice.state();
        invoice.requireIs(InvoiceStatus.Verified);
        require(now.isBefore(state.dueDate()), InvalidStatus, "%s fell due at %s.", state.id(), state.dueDate());
    }

    private static void requireLive(Bid bid, ErrorCode code, Instant now) {
        require(bid.isLive(now), code, "The bid %s is %s.", bid.bidId(), bid.status(now));
    }
}
