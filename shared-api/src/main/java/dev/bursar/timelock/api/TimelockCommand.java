package dev.bursar.timelock.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.timelock.api.TimelockRelation.CLAIMANT;
import static dev.bursar.timelock.api.TimelockRelation.DEPOSITOR;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockResult.TimelockPayout;
import java.util.List;

public sealed interface TimelockCommand extends Command {
    @Override
    TimelockId id();

    @Post(path = "/timelocks", who = ANYONE)
    record CreateTimelock(
            @GeneratedIfAbsent TimelockId id,
            AssetId asset,
            Amount amount,
            List<PartyId> claimants,
            TimeBound timeBound)
            implements TimelockCommand {}

    @Post(path = "/timelocks/{id}/claim", relations = CLAIMANT, whenHalted = EXIT, result = TimelockPayout.class)
    record ClaimTimelock(TimelockId id) implements TimelockCommand {}

    @Post(path = "/timelocks/{id}/reclaim", relations = DEPOSITOR, whenHalted = EXIT, result = TimelockPayout.class)
    record ReclaimTimelock(TimelockId id) implements TimelockCommand {}
}
