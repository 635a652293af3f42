package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

public sealed interface BidEvent extends InvoiceEvent {
    BidId bidId();

    @EventType("bid_placed")
    record BidPlaced(
            PartyId business,
            PartyId investor,
            BidId bidId,
            AssetId asset,
            Amount amount,
            Amount expectedReturn,
            Bps platformFeeBps,
            Instant expiresAt)
            implements BidEvent {}

    @EventType("bid_withdrawn")
    record BidWithdrawn(PartyId business, PartyId investor, BidId bidId) implements BidEvent {}

    @EventType("bid_expired")
    record BidExpired(PartyId business, PartyId investor, BidId bidId) implements BidEvent {}

    @EventType("bid_accepted")
    record BidAccepted(
            PartyId business,
            PartyId investor,
            BidId bidId,
            Amount amount,
            Amount expectedReturn,
            List<BidId> cancelledBids,
            Bps platformFeeBps,
            ServiceFees serviceFees)
            implements BidEvent {}
}
