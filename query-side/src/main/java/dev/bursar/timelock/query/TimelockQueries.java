package dev.bursar.timelock.query;

import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockStatus;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

public final class TimelockQueries {

    @Get(path = "/timelocks")
    record ListTimelocks(
            @Nullable PartyId depositor,
            @Nullable PartyId claimant,
            @Nullable TimelockStatus status) {
        <R extends TimelockListing> Select<R> from(Class<R> table, Views views) {
            return views.from(table)
                    .where(TimelockListing::depositor)
                    .isIfGiven(depositor)
                    .where(TimelockListing::status)
                    .isIfGiven(status);
        }
    }

    @Get(path = "/timelocks/{id}")
    record GetTimelock(TimelockId id) {}

    public static ReadModel readModel() {
        return new ReadModel(
                "timelocks",
                1,
                Product.TIMELOCKS,
                List.of(TimelockRow.class, ClaimantRow.class),
                rows -> List.of(new TimelockProjection(rows)),
                List.of(new TimelockQueries()));
    }

    public static void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new TimelockId(id), reader, views);
    }

    @QueryHandler
    Page<TimelockView> handle(ListTimelocks query, Reader reader, Views views, Paging paging) {
        PartyId claimant = query.claimant();
        Select<? extends TimelockListing> asked = claimant == null
                ? query.from(TimelockRow.class, views)
                : query.from(ClaimantRow.class, views)
                        .where(ClaimantRow::claimant)
                        .is(claimant);
        List<Select<? extends TimelockListing>> readable = reader.readsEverything()
                ? List.of(asked)
                : List.of(
                        asked.where(TimelockListing::depositor).is(reader.party()),
                        claimableBy(reader.party(), query, views));
        return new Union<TimelockListing>(readable)
                .page(
                        TimelockListing::position,
                        paging,
                        listed -> TimelockView.of(
                                listed instanceof TimelockRow row ? row : views.get(TimelockRow.class, listed.id()),
                                views));
    }

    @QueryHandler
    TimelockView handle(GetTimelock query, Reader reader, Views views) {
        return TimelockView.of(asParticipant(query.id(), reader, views), views);
    }

    private static Select<ClaimantRow> claimableBy(PartyId party, ListTimelocks query, Views views) {
        Select<ClaimantRow> own = query.from(ClaimantRow.class, views)
                .where(ClaimantRow::claimant)
                .is(party);
        return query.claimant() == null
                ? own
                : own.whereSome(
                        ClaimantRow::position,
                        views.from(ClaimantRow.class)
                                .where(ClaimantRow::claimant)
                                .is(query.claimant()),
                        ClaimantRow::position);
    }

    private static TimelockRow asParticipant(TimelockId id, Reader reader, Views views) {
        TimelockRow row = views.existing(TimelockRow.class, id);
        reader.requireTakesPart(
                reader.is(row.depositor()) || row.state().claimants().contains(reader.party()),
                "the timelock " + id.value());
        return row;
    }
}
