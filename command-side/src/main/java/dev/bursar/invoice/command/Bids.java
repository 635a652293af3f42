package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.BidNotFound;
import static dev.bursar.invoice.api.InvoiceRelation.BIDDER;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.Bid;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.PlaceBid;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.DisputeEvent;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Every bid by its id. Those still {@code Placed} are also kept by expiry, so that lapsed ones cost no rule anything. */
@Component
@Ignores({
    RepaymentEvent.class,
    InsuranceEvent.class,
    DisputeEvent.class,
    ListingEvent.InvoiceUploaded.class,
    ListingEvent.InvoiceVerified.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    ListingEvent.InvoiceCategoryUpdated.class,
    ListingEvent.InvoiceTagAdded.class,
    ListingEvent.InvoiceTagRemoved.class
})
final class Bids implements Indexer, LookAhead, Relations<InvoiceId> {
    private final Index<Bid> byId;
    private final Index<Bid> placedOnInvoice;
    private final Index<Bid> placedByInvestor;

    Bids(Indexes indexes) {
        byId = indexes.uncachedIndex("bid", Bid.class);
        placedOnInvoice = indexes.uncachedIndex("bid-on", Bid.class);
        placedByInvestor = indexes.uncachedIndex("bid-by", Bid.class);
    }

    Bid existing(InvoiceId invoice, BidId id) {
        return Refusal.unlessNull(byId.find(Key.of(invoice, id)), BidNotFound, "%s has no bid %s.", invoice, id);
    }

    void requireFree(InvoiceId invoice, BidId id) {
        require(!byId.has(Key.of(invoice, id)), AlreadyExists, "%s has a bid %s. Choose another bidId.", invoice, id);
    }

    List<Bid> liveOn(InvoiceId invoice, Instant now) {
        return oldestFirst(placedOnInvoice.scanFrom(Key.of(invoice), Key.of(invoice, now)));
    }

    List<Bid> liveOf(PartyId investor, Instant now) {
        return placedByInvestor
                .scanFrom(Key.of(investor), Key.of(investor, now))
                .toList();
    }

    /** Those that have expired with no event to say so. */
    List<Bid> lapsedOn(InvoiceId invoice, Instant now) {
        return oldestFirst(placedOnInvoice.scan(Key.of(invoice)).takeWhile(bid -> !bid.isLive(now)));
    }

    @Override
    public boolean holds(String relation, PartyId party, InvoiceId id) {
        return relation.equals(BIDDER)
                && placedOnInvoice.scan(Key.of(id)).anyMatch(bid -> party.equals(bid.investor()));
    }

    @Override
    public boolean holds(String relation, PartyId party, InvoiceId id, Command command) {
        return relation.equals(BIDDER)
                && command instanceof WithdrawBid withdrawal
                && party.equals(existing(withdrawal.id(), withdrawal.bidId()).investor());
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof PlaceBid c) {
            byId.expect(Key.of(c.id(), c.bidId()));
        } else if (command instanceof AcceptBid c) {
            byId.expect(Key.of(c.id(), c.bidId()));
        } else if (command instanceof WithdrawBid c) {
            byId.expect(Key.of(c.id(), c.bidId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof BidPlaced e) {
            Bid bid = Bid.of(e, stamp);
            byId.put(Key.of(bid.invoice(), bid.bidId()), bid);
            placedOnInvoice.put(byExpiry(bid.invoice(), bid), bid);
            placedByInvestor.put(byExpiry(bid.investor(), bid), bid);
        } else if (event instanceof InvoiceEvent e) {
            BidStatus.endedBy(e).forEach((id, status) -> end(Key.of(stamp.sourceId(), id), status));
        }
    }

    private void end(Key key, BidStatus status) {
        Bid bid = byId.get(key);
        byId.put(key, bid.endedAs(status));
        placedOnInvoice.remove(byExpiry(bid.invoice(), bid));
        placedByInvestor.remove(byExpiry(bid.investor(), bid));
    }

    private static Key byExpiry(Id owner, Bid bid) {
        return Key.of(owner, bid.expiresAt(), bid.position());
    }

    private static List<Bid> oldestFirst(Stream<Bid> bids) {
        return bids.sorted(Comparator.comparingLong(Bid::position)).toList();
    }
}
