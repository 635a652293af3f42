package dev.bursar.offering.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.ClockResets;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.TimeSpan;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.HolderQuery.GetClaimable;
import dev.bursar.offering.api.HolderQuery.GetHolding;
import dev.bursar.offering.api.HolderQuery.ListPayouts;
import dev.bursar.offering.api.HolderQuery.ListPendingClaims;
import dev.bursar.offering.api.HolderQuery.ListPendingPeriods;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.PaidClaim;
import dev.bursar.offering.api.PendingClaim;
import dev.bursar.offering.api.PendingPeriod;
import dev.bursar.party.query.PartyQueries;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class HolderQueries {

    @QueryHandler
    HolderStanding handle(GetHolding query, Reader reader, Views views) {
        return OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .standing();
    }

    @QueryHandler
    Claimable handle(GetClaimable query, Reader reader, Views views, EventLog log) {
        return OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .claimable(reader, log.clockResets());
    }

    @QueryHandler
    Page<PendingPeriod> handle(ListPendingPeriods query, Reader reader, Views views, Paging paging, EventLog log) {
        List<Map.Entry<Long, PendingPeriod>> found = new ArrayList<>();
        OfferingAccess.asHolder(query.id(), query.holder(), reader, views)
                .forEachPending(requireNonNullElse(paging.afterNumber(), 0L), log.clockResets(), (ordinal, period) -> {
                    found.add(Map.entry(ordinal, period));
                    return found.size() <= paging.limit();
                });
        return paging.page(found.stream(), Map.Entry::getKey).map(Map.Entry::getValue);
    }

    @QueryHandler
    Page<PendingClaim> handle(ListPendingClaims query, Reader reader, Views views, Paging paging, EventLog log) {
        PartyQueries.requireOwn(query.id(), reader, views);
        ClockResets resets = log.clockResets();
        return views.from(StakeRow.class)
                .where(StakeRow::party)
                .is(query.id())
                .pageOfSome(
                        StakeRow::position,
                        paging,
                        stake -> Optional.of(views.get(OfferingRow.class, stake.offering()))
                                .filter(offering -> stake.holding().hasPending(offering.lastOrdinal()))
                                .map(offering -> new Stake(offering, stake, views).claimable(reader, resets))
                                .filter(claimable -> claimable.periodCount() > 0)
                                .map(claimable -> new PendingClaim(stake.offering(), claimable)));
    }

    @QueryHandler
    Page<PaidClaim> handle(ListPayouts query, Reader reader, Views views, Paging paging, EventLog log) {
        Select<PayoutRow> payouts = OfferingAccess.payouts(query.id(), query.holder(), reader, views);
        TimeSpan span = TimeSpan.of(query.from(), query.to(), query.zone());
        Instant from = span.from();
        Instant to = span.to();
        ClockResets resets = log.clockResets();
        return payouts.where(PayoutRow::position)
                .isAbove(from == null ? 0L : log.positionAt(from.minusSeconds(1)))
                .where(PayoutRow::position)
                .isAtMost(to == null ? Long.MAX_VALUE : log.positionAt(to))
                .page(
                        PayoutRow::position,
                        paging,
                        row -> new PaidClaim(
                                row.holder(),
                                resets.madeAt(new Moment(row.position(), row.time())),
                                row.payout(),
                                row.withheld()));
    }
}
