package dev.bursar.loan.query;

import static java.util.Comparator.comparingLong;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanQuote;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolPositionView;
import dev.bursar.loan.api.PoolQuery;
import dev.bursar.loan.api.PoolQuery.GetPool;
import dev.bursar.loan.api.PoolQuery.GetPoolPosition;
import dev.bursar.loan.api.PoolQuery.ListPools;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.PoolView;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class PoolQueries implements AccountReaders {
    private static final int MOST_DEFAULTABLE_LISTED = 1_000;

    @Override
    public String accountKind() {
        return "pool";
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        PoolId pool = views.existing(PoolRow.class, new PoolId(id)).id();
        reader.requireTakesPart(holdsShares(pool, reader, views), "the account of the pool " + id);
    }

    static boolean holdsShares(PoolId pool, Reader reader, Views views) {
        return reader.readsForCustomers()
                ? views.from(PoolPositionRow.class)
                        .where(PoolPositionRow::pool)
                        .is(pool)
                        .where(PoolPositionRow::hasShares)
                        .is(true)
                        .naming(reader, PoolPositionRow::party)
                        .all(PoolPositionRow::party)
                        .anyMatch(row -> holdsShares(pool, row.party(), views))
                : holdsShares(pool, reader.party(), views);
    }

    static boolean holdsShares(PoolId pool, PartyId party, Views views) {
        LendingBook book = LendingRows.book(views);
        return book.position(pool, party)
                .shares()
                .among(book.pool(pool).shares())
                .count()
                .isPositive();
    }

    @QueryHandler
    Page<PoolView> handle(ListPools query, Reader reader, Views views, Paging paging) {
        PartyId lender = query.lender();
        if (lender != null) {
            reader.requireIs(lender);
            return views.from(PoolPositionRow.class)
                    .where(PoolPositionRow::party)
                    .is(lender)
                    .where(PoolPositionRow::hasShares)
                    .is(true)
                    .pageOfSome(
                            PoolPositionRow::position,
                            paging,
                            held -> Optional.of(views.get(PoolRow.class, held.pool()))
                                    .filter(row -> (query.asset() == null
                                                    || row.asset().equals(query.asset()))
                                            && holdsShares(row.id(), lender, views))
                                    .map(row -> view(row, reader.now(), views)));
        }
        return views.from(PoolRow.class)
                .where(PoolRow::asset)
                .isIfGiven(query.asset())
                .page(PoolRow::position, paging, row -> view(row, reader.now(), views));
    }

    @QueryHandler
    PoolView handle(GetPool query, Reader reader, Views views) {
        return view(views.existing(PoolRow.class, query.id()), reader.now(), views);
    }

    @QueryHandler
    PoolPositionView handle(GetPoolPosition query, Reader reader, Views views, EventLog log) {
        PartyId party = query.party() == null ? reader.oneParty() : query.party();
        views.existing(PoolRow.class, query.id());
        reader.requireIs(party);
        LendingBook book = LendingRows.book(views);
        PoolState pool = book.pool(query.id());
        PoolPosition position = book.position(pool.id(), party);
        FlowRow flow = FlowRow.of(party, pool.id(), views);
        Amount value = position.value(pool);
        return new PoolPositionView(
                party,
                position.shares().among(pool.shares()).count(),
                position.staked(),
                position.exposure(),
                flow.deposited(),
                flow.withdrawn(),
                flow.slashed(),
                position.lockEnd(log.clockResets()),
                value,
                position.available(pool),
                value.value().add(flow.withdrawn()).add(flow.slashed()).subtract(flow.deposited()),
                book.reputation(party).canVouch(pool.settings()));
    }

    @QueryHandler
    LoanQuote handle(PoolQuery.QuoteLoan query, Reader reader, Views views) {
        LendingBook book = LendingRows.book(views);
        PoolState pool = book.pool(views.existing(PoolRow.class, query.id()).id());
        pool.settings().requireOffers(query.amount(), query.termSeconds(), query.instalments());
        LoanTerms terms = LoanTerms.quote(
                query.amount(),
                query.termSeconds(),
                query.instalments(),
                pool,
                book.reputation(reader.oneParty()).stars(),
                reader.now());
        return LoanQuote.of(pool.id(), terms, reader.now());
    }

    private static PoolView view(PoolRow row, Instant now, Views views) {
        PoolState pool = LendingRows.book(views).pool(row.id());
        List<LoanId> defaultable =
                LoanRow.pastDeadline(row.id(), LoanStatus.Active, now, MOST_DEFAULTABLE_LISTED, views).stream()
                        .sorted(comparingLong(LoanRow::position))
                        .map(LoanRow::id)
                        .toList();
        return new PoolView(
                pool.id(),
                pool.asset(),
                pool.settings(),
                pool.cash(),
                pool.borrowed(),
                pool.reserves(),
                pool.totalAssets(),
                pool.shares().count(),
                pool.utilizationBps(),
                pool.rateBps(),
                defaultable);
    }
}
