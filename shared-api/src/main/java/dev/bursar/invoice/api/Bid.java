package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Comparator;

/**
 * An offer to advance an amount on an invoice.
 *
 * @param position that of the event that placed it
 * @param recorded its status by its events alone; time can still turn {@code Placed} into {@code Expired}
 */
public record Bid(
        InvoiceId invoice,
        BidId bidId,
        long position,
        PartyId investor,
        AssetId asset,
        Amount amount,
        Amount expectedReturn,
        Bps platformFeeBps,
        Instant placedAt,
        Instant expiresAt,
        BidStatus recorded) {
    /** Best for the business first: the lowest cost as an exact fraction, then the larger advance, then the earlier. */
    public static final Comparator<Bid> RANKING = ((Comparator<Bid>) Bid::compareCost)
            .thenComparing(Bid::amount, Comparator.reverseOrder())
            .thenComparingLong(Bid::position);

    public static Bid of(BidPlaced e, Stamp stamp) {
        return new Bid(
                new InvoiceId(stamp.sourceId()),
                e.bidId(),
                stamp.position(),
                e.investor(),
                e.asset(),
                e.amount(),
                e.expectedReturn(),
                e.platformFeeBps(),
                stamp.time(),
                e.expiresAt(),
                BidStatus.Placed);
    }

    public Bid endedAs(BidStatus end) {
        return new Bid(
                invoice,
                bidId,
                position,
                investor,
                asset,
                amount,
                expectedReturn,
                platformFeeBps,
                placedAt,
                expiresAt,
                end);
    }

    public BidStatus status(Instant now) {
        return recorded == BidStatus.Placed && now.isAfter(expiresAt) ? BidStatus.Expired : recorded;
    }

    public boolean isLive(Instant now) {
        return status(now) == BidStatus.Placed;
    }

    private int compareCost(Bid other) {
        return expectedReturn
                .value()
                .multiply(other.amount.value())
                .compareTo(other.expectedReturn.value().multiply(amount.value()));
    }
}
