package dev.bursar.offering.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.party.api.PartyId;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

public interface HolderQuery {
    @Get(path = "/offerings/{id}/claimable")
    record GetClaimable(OfferingId id, @Nullable PartyId holder) implements Query<Claimable> {}

    @Get(path = "/offerings/{id}/pending-periods")
    record ListPendingPeriods(OfferingId id, @Nullable PartyId holder) implements Query<Page<PendingPeriod>> {}

    @Get(path = "/parties/{id}/pending-claims")
    record ListPendingClaims(PartyId id) implements Query<Page<PendingClaim>> {}

    @Get(path = "/offerings/{id}/holding")
    record GetHolding(OfferingId id, @Nullable PartyId holder) implements Query<HolderStanding> {}

    @Get(path = "/offerings/{id}/holders")
    record ListHolders(OfferingId id) implements Query<Page<Share>> {}

    @Get(path = "/offerings/{id}/blacklist")
    record ListBlacklist(OfferingId id) implements Query<Page<Listed>> {}

    @Get(path = "/offerings/{id}/whitelist")
    record ListWhitelist(OfferingId id) implements Query<Page<Listed>> {}

    @Get(path = "/offerings/{id}/payouts")
    record ListPayouts(
            OfferingId id,
            @Nullable PartyId holder,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone)
            implements Query<Page<PaidClaim>> {}
}
