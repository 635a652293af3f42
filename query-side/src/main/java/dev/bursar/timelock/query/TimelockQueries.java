package dev.bursar.timelock.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockQuery.GetTimelock;
import dev.bursar.timelock.api.TimelockQuery.ListTimelocks;
import dev.bursar.timelock.api.TimelockState;
import dev.bursar.timelock.api.TimelockView;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class TimelockQueries implements AccountReaders {

    @Override
    public String accountKind() {
        return "timelock";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new TimelockId(id), reader, views);
    }

    @QueryHandler
    Page<TimelockView> handle(ListTimelocks query, Reader reader, Views views, Paging paging) {
        PartyId claimant = query.claimant();
        Select<? extends TimelockListing> asked = claimant == null
                ? filtered(query, TimelockRow.class, views)
                : filtered(query, ClaimantRow.class, views)
                        .where(ClaimantRow::claimant)
                        .is(claimant);
        List<Select<? extends TimelockListing>> readable = reader.readsEverything()
                ? List.of(asked)
                : List.of(asked.naming(reader, TimelockListing::depositor), claimableBy(reader, query, views));
        return new Union<TimelockListing>(readable)
                .page(
                        TimelockListing::position,
                        paging,
                        listed -> view(
                                listed instanceof TimelockRow row ? row : views.get(TimelockRow.class, listed.id()),
                                views));
    }

    @QueryHandler
    TimelockView handle(GetTimelock query, Reader reader, Views views) {
        return view(asParticipant(query.id(), reader, views), views);
    }

    private static Select<ClaimantRow> claimableBy(Reader reader, ListTimelocks query, Views views) {
        Select<ClaimantRow> own = filtered(query, ClaimantRow.class, views).naming(reader, ClaimantRow::claimant);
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
                reader.is(row.depositor()) || row.state().claimants().stream().anyMatch(reader::is),
                "the timelock " + id.value());
        return row;
    }

    private static TimelockView view(TimelockRow row, Views views) {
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

    private static <R extends TimelockListing> Select<R> filtered(ListTimelocks query, Class<R> table, Views views) {
        return views.from(table)
                .where(TimelockListing::depositor)
                .isIfGiven(query.depositor())
                .where(TimelockListing::status)
                .isIfGiven(query.status());
    }
}
