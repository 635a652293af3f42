package dev.bursar.offering.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface PayoutEvent extends OfferingEvent {
    /** A deposit. Its {@code ordinal} is its place in deposit order, from 1. */
    @EventType("rev_dep")
    record RevenueDeposited(
            PartyId issuer, long periodId, Amount amount, AssetId asset, long ordinal, Pot pot, List<Posting> postings)
            implements PayoutEvent, MovesMoney {}

    @EventType("cap_reach")
    record SupplyCapReached(PartyId issuer, Amount supplyCap) implements PayoutEvent {}

    /** Labels the deposit just made. */
    @EventType("rev_snap")
    record SnapshotRecorded(PartyId issuer, long periodId, Amount amount, long snapshotReference)
            implements PayoutEvent {}

    @EventType("surplus_reclaimed")
    record SurplusReclaimed(PartyId issuer, Amount amount, List<Posting> postings) implements PayoutEvent, MovesMoney {}

    /** A claim. Its {@code surplus} is the dust that it left reserved for nobody. */
    @EventType("claim")
    record RevenueClaimed(
            PartyId issuer,
            PartyId holder,
            Amount payout,
            List<Long> periods,
            List<Settlement> settlements,
            Amount surplus,
            List<Posting> postings)
            implements PayoutEvent, MovesMoney {
        long lastOrdinal() {
            return settlements.get(settlements.size() - 1).ordinal();
        }
    }
}
