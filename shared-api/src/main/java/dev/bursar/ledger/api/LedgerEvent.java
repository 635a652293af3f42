package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface LedgerEvent extends Event {
    @EventType("asset_registered")
    record AssetRegistered(AssetId id, int decimals) implements LedgerEvent, Opens {}

    @EventType("funds_received")
    record FundsReceived(
            AssetId asset, Amount amount, @Nullable String reference, List<Posting> postings)
            implements LedgerEvent, MovesMoney, Reversible {}

    @EventType("funds_withdrawn")
    record FundsWithdrawn(
            AssetId asset, Amount amount, @Nullable String reference, List<Posting> postings)
            implements LedgerEvent, MovesMoney, Reversible {}

    @EventType("funds_transferred")
    record FundsTransferred(
            PartyId to,
            AssetId asset,
            Amount amount,
            @Nullable String reference,
            List<Posting> postings) implements LedgerEvent, MovesMoney, Reversible {}

    @EventType("treasury_paid")
    record TreasuryPaid(
            PartyId to,
            AssetId asset,
            Amount amount,
            @Nullable String reference,
            List<Posting> postings) implements LedgerEvent, MovesMoney, Reversible {
        public TreasuryPaid(PartyId to, AssetId asset, Amount amount, List<Posting> postings) {
            this(to, asset, amount, null, postings);
        }
    }

    @EventType("treasury_funded")
    record TreasuryFunded(
            AssetId asset, Amount amount, @Nullable String reference, List<Posting> postings)
            implements LedgerEvent, Reversible {}
}
