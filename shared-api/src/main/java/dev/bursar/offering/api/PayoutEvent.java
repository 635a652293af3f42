package dev.bursar.offering.api;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.EventType;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface PayoutEvent extends OfferingEvent {
    /** A deposit. Its {@code ordinal} is its place in deposit order, from 1. A voided one is not used again. */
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

    /**
     * Takes back the newest deposit.
     *
     * @param returned the amount, less what had been reclaimed of it
     * @param surplus the part of what is returned that was reclaimable
     * @param lastSnapshotReference the offering's, as it was before the deposit
     */
    @EventType("deposit_voided")
    record DepositVoided(
            PartyId issuer,
            long periodId,
            Amount amount,
            Amount returned,
            long ordinal,
            Amount surplus,
            long lastSnapshotReference,
            List<Posting> postings)
            implements PayoutEvent, MovesMoney {}

    @EventType("withholding_set")
    record WithholdingSet(PartyId issuer, @Nullable PartyId holder, Bps rateBps, PartyId to) implements PayoutEvent {}

    /**
     * A claim.
     *
     * @param payout before withholding
     * @param withheld absent from the claims of releases that withheld nothing
     * @param surplus the dust that it left reserved for nobody
     */
    @EventType("claim")
    record RevenueClaimed(
            PartyId issuer,
            PartyId holder,
            Amount payout,
            @Nullable Amount withheld,
            List<Long> periods,
            List<Settlement> settlements,
            Amount surplus,
            List<Posting> postings)
            implements PayoutEvent, MovesMoney {
        public RevenueClaimed(
                PartyId issuer,
                PartyId holder,
                Amount payout,
                List<Long> periods,
                List<Settlement> settlements,
                Amount surplus,
                List<Posting> postings) {
            this(issuer, holder, payout, Amount.ZERO, periods, settlements, surplus, postings);
        }

        public Amount withheldOrZero() {
            return requireNonNullElse(withheld, Amount.ZERO);
        }

        long lastOrdinal() {
            return settlements.get(settlements.size() - 1).ordinal();
        }
    }
}
