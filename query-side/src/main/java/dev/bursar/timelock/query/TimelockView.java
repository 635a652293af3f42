package dev.bursar.timelock.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockState;
import dev.bursar.timelock.api.TimelockStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

record TimelockView(
        TimelockId id,
        PartyId depositor,
        AssetId asset,
        Amount amount,
        List<PartyId> claimants,
        TimeBound timeBound,
        TimelockStatus status,
        @Nullable PartyId claimedBy,
        Amount balance) {
    static TimelockView of(TimelockRow row, Views views) {
        TimelockState lock = row.state();
        return new TimelockView(
                lock.id(),
                lock.depositor(),
                lock.asset(),
                lock.amount(),
                lock.claimants(),
                lock.timeBound(),
                lock.status(),
                lock.claimedBy(),
                Balances.beside(views, TimelockRow.class).of(lock.id().account(), lock.asset(), row.changedAt()));
    }
}
