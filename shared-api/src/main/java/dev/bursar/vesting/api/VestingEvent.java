package dev.bursar.vesting.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

public sealed interface VestingEvent extends MovesMoney {
    @EventType("vest_crt")
    record VestingCreated(
            PartyId grantor,
            PartyId beneficiary,
            AssetId asset,
            Amount totalAmount,
            Instant startTime,
            Instant cliffTime,
            Instant endTime,
            List<Posting> postings)
            implements VestingEvent, Opens {}

    @EventType("vest_clm")
    record VestingClaimed(PartyId grantor, PartyId beneficiary, AssetId asset, Amount amount, List<Posting> postings)
            implements VestingEvent {}

    /** The new terms. Its {@code vested} had vested under the old ones, and stays vested. */
    @EventType("vest_amd")
    record VestingAmended(
            PartyId grantor,
            PartyId beneficiary,
            AssetId asset,
            Amount totalAmount,
            Instant startTime,
            Instant cliffTime,
            Instant endTime,
            Amount vested,
            List<Posting> postings)
            implements VestingEvent {}

    @EventType("vest_can")
    record VestingCancelled(
            PartyId grantor,
            PartyId beneficiary,
            AssetId asset,
            Amount vested,
            Amount refund,
            Instant cancelledAt,
            List<Posting> postings)
            implements VestingEvent {}
}
