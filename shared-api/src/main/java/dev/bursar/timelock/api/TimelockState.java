package dev.bursar.timelock.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockEvent.TimelockClaimed;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockEvent.TimelockReclaimed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A timelock as its events leave it. */
public record TimelockState(
        TimelockId id,
        PartyId depositor,
        AssetId asset,
        Amount amount,
        List<PartyId> claimants,
        TimeBound timeBound,
        TimelockStatus status,
        @Nullable PartyId claimedBy) {
    public static TimelockState of(TimelockId id, TimelockCreated e) {
        return new TimelockState(
                id, e.depositor(), e.asset(), e.amount(), e.claimants(), e.timeBound(), TimelockStatus.Open, null);
    }

    public TimelockState after(TimelockEvent event) {
        if (event instanceof TimelockClaimed e) {
            return closed(TimelockStatus.Claimed, e.claimant());
        }
        return event instanceof TimelockReclaimed ? closed(TimelockStatus.Reclaimed, null) : this;
    }

    private TimelockState closed(TimelockStatus status, @Nullable PartyId claimedBy) {
        return new TimelockState(id, depositor, asset, amount, claimants, timeBound, status, claimedBy);
    }
}
