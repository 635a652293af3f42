package dev.bursar.offering.query;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

final class HolderQueries {
    @Get(path = "/offerings/{id}/claimable")
    record GetClaimable(OfferingId id, @Nullable PartyId holder) {}

    @Get(path = "/offerings/{id}/pending-periods")
    record ListPendingPeriods(OfferingId id, @Nullable PartyId holder) {}

    @Get(path = "/parties/{id}/pending-claims")
    record ListPendingClaims(PartyId id) {}

    @Get(path = "/offerings/{id}/holding")
    record GetHolding(OfferingId id, @Nullable PartyId holder) {}

    record PendingClaim(OfferingId offering, @JsonUnwrapped Stake.Claimable claimable) {}

    @QueryHandler
    Stake.HolderStanding handle(GetHolding query, Reader reader, Views views) {
        return OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .standing();
    }

    @QueryHandler
    Stake.Claimable handle(GetClaimable query, Reader reader, Views views) {
        return OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .claimable(reader.now());
    }

    @QueryHandler
    Page<Stake.PendingPeriod> handle(ListPendingPeriods query, Reader reader, Views views, Paging paging) {
        List<Map.Entry<Long, Stake.PendingPeriod>> found = new ArrayList<>();
        OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .forEachPending(requireNonNullElse(paging.afterNumber(), 0L), (ordinal, period) -> {
                    found.add(Map.entry(ordinal, period));
                    return found.size() <= paging.limit();
                });
        return paging.page(found.stream(), Map.Entry::getKey).map(Map.Entry::getValue);
    }

    @QueryHandler
    Page<PendingClaim> handle(ListPendingClaims query, Reader reader, Views views, Paging paging) {
        PartyQueries.requireOwn(query.id(), reader, views);
        return views.from(StakeRow.class)
                .where(StakeRow::party)
                .is(query.id())
                .pageOfSome(
                        StakeRow::position,
                        paging,
                        stake -> Optional.of(views.get(OfferingRow.class, stake.offering())
                                        .state())
                                .filter(offering -> stake.holding()
                                        .hasPending(offering.funds().periodCount()))
                                .map(offering -> new PendingClaim(
                                        stake.offering(), new Stake(offering, stake, views).claimable(reader.now()))));
    }
}
