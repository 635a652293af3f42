package dev.bursar.timelock.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface TimelockQuery {
    @Get(path = "/timelocks")
    record ListTimelocks(
            @Nullable PartyId depositor,
            @Nullable PartyId claimant,
            @Nullable TimelockStatus status) implements Query<Page<TimelockView>> {}

    @Get(path = "/timelocks/{id}")
    record GetTimelock(TimelockId id) implements Query<TimelockView> {}
}
