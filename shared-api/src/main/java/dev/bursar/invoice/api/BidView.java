package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

public record BidView(
        BidId bidId,
        InvoiceId invoice,
        PartyId investor,
        Amount amount,
        Amount expectedReturn,
        Bps platformFeeBps,
        BidStatus status,
        Instant placedAt,
        Instant expiresAt) {}
