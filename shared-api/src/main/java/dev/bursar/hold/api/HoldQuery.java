package dev.bursar.hold.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface HoldQuery {
    @Get(path = "/holds")
    record ListHolds(
            @Nullable HoldStatus status,
            @Nullable PartyId payer,
            @Nullable PartyId to) implements Query<Page<HoldView>> {}

    @Get(path = "/holds/{id}")
    record GetHold(HoldId id) implements Query<HoldView> {}
}
