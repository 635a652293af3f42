package dev.bursar.timelock.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;

public sealed interface TimelockEvent extends MovesMoney {
    @EventType("timelock_created")
    record TimelockCreated(
            PartyId depositor,
            AssetId asset,
            Amount amount,
            List<PartyId> claimants,
            TimeBound timeBound,
            List<Posting> postings)
            implements TimelockEvent, Opens {}

    @EventType("timelock_claimed")
    record TimelockClaimed(PartyId claimant, Amount amount, List<Posting> postings) implements TimelockEvent {}

    @EventType("timelock_reclaimed")
    record TimelockReclaimed(PartyId depositor, Amount amount, List<Posting> postings) implements TimelockEvent {}
}
