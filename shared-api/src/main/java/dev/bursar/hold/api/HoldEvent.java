package dev.bursar.hold.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface HoldEvent extends MovesMoney {
    @EventType("hold_placed")
    record HoldPlaced(
            PartyId payer,
            PartyId to,
            AssetId asset,
            Amount amount,
            Instant expiresAt,
            @Nullable String reference,
            List<Posting> postings)
            implements HoldEvent, Opens {}

    @EventType("hold_captured")
    record HoldCaptured(Amount amount, List<Posting> postings) implements HoldEvent {}

    @EventType("hold_released")
    record HoldReleased(Amount amount, List<Posting> postings) implements HoldEvent {}
}
