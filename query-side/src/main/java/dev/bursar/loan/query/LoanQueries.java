package dev.bursar.loan.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Union;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanQuery;
import dev.bursar.loan.api.LoanQuery.GetLoan;
import dev.bursar.loan.api.LoanQuery.ListLoans;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolId;
import dev.bursar.position.query.Receivable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A loan is public while it seeks vouches. Then it is for its borrower, its vouchers and its pool's lenders. */
@Component
final class LoanQueries {

    @QueryHandler
    Page<LoanView> handle(ListLoans query, Reader reader, Views views, Paging paging) {
        List<Select<? extends LoanListing>> readable = reader.readsEverything()
                ? List.of(select(query, loans -> loans, null, reader.now(), views))
                : readableBy(reader, query, reader.now(), views);
        return new Union<LoanListing>(readable)
                .page(
                        LoanListing::position,
                        paging,
                        listed -> view(
                                listed instanceof LoanRow row ? row : views.get(LoanRow.class, listed.id()),
                                reader.now()));
    }

    @QueryHandler
    LoanView handle(GetLoan query, Reader reader, Views views) {
        return view(readable(query.id(), reader, views), reader.now());
    }

    @QueryHandler
    Page<InstalmentView> handle(LoanQuery.GetLoanSchedule query, Reader reader, Views views, Paging paging) {
        return paging.pageOf(readable(query.id(), reader, views).debt().schedule(reader.now()));
    }

    private static LoanRow readable(LoanId id, Reader reader, Views views) {
        LoanRow row = views.existing(LoanRow.class, id);
        reader.requireTakesPart(
                row.status() == LoanStatus.Pending
                        || reader.is(row.borrower())
                        || row.state().vouches().stream()
                                .anyMatch(vouch -> reader.is(vouch.voucher())
                                        && row.state().isVouchedBy(vouch.voucher()))
                        || PoolQueries.holdsShares(row.pool(), reader, views),
                "the loan " + id.value());
        return row;
    }

    private static List<Select<? extends LoanListing>> readableBy(
            Reader reader, ListLoans query, Instant now, Views views) {
        List<Select<? extends LoanListing>> selects = new ArrayList<>(List.of(
                select(query, loans -> loans.where(LoanRow::status).is(LoanStatus.Pending), null, now, views),
                select(query, loans -> loans.naming(reader, LoanRow::borrower), null, now, views),
                select(query, loans -> loans, reader, now, views)));
        Stream<PoolId> pools = reader.readsForCustomers()
                ? views.from(PoolRow.class)
                        .where(PoolRow::id)
                        .isIfGiven(query.pool())
                        .all(PoolRow::position)
                        .map(PoolRow::id)
                : views.from(PoolPositionRow.class)
                        .naming(reader, PoolPositionRow::party)
                        .where(PoolPositionRow::pool)
                        .isIfGiven(query.pool())
                        .all(PoolPositionRow::pool)
                        .map(PoolPositionRow::pool);
        pools.filter(pool -> PoolQueries.holdsShares(pool, reader, views))
                .forEach(pool -> selects.add(
                        select(query, loans -> loans.where(LoanRow::pool).is(pool), null, now, views)));
        return selects;
    }

    private static LoanView view(LoanRow row, Instant now) {
        LoanState loan = row.state();
        LoanDebt debt = row.debt();
        return new LoanView(
                row.id(),
                row.pool(),
                row.borrower(),
                row.status(),
                loan.terms(),
                row.requestedAt(),
                debt.disbursedAt(),
                debt.dueAt(),
                row.isOverdueAt(now),
                loan.vouches(),
                loan.totalCapital(),
                debt.principalOutstanding(),
                debt.amountDue(now),
                debt.payoffAmount(now),
                loan.losses().recovered(),
                loan.autoPay(),
                PaymentReference.of(row.position()));
    }

    /** The loans that pass the filters, and a further condition, and have the vouchers given as well. */
    private static Select<? extends LoanListing> select(
            ListLoans query,
            UnaryOperator<Select<LoanRow>> condition,
            @Nullable Reader alsoVoucher,
            Instant now,
            Views views) {
        Select<LoanRow> loans =
                condition.apply(Receivable.overdueIfGiven(views.from(LoanRow.class), query.overdue(), now)
                        // Only an active loan is overdue, and this has an index.
                        .where(LoanRow::status)
                        .isIfGiven(Boolean.TRUE.equals(query.overdue()) ? LoanStatus.Active : null)
                        .where(LoanRow::pool)
                        .isIfGiven(query.pool())
                        .where(LoanRow::status)
                        .isIfGiven(query.status())
                        .where(LoanRow::borrower)
                        .isIfGiven(query.borrower()));
        return Stream.concat(
                        Stream.ofNullable(query.voucher())
                                .map(party -> views.from(VouchRow.class)
                                        .where(VouchRow::voucher)
                                        .is(party)),
                        Stream.ofNullable(alsoVoucher)
                                .map(reader -> views.from(VouchRow.class).naming(reader, VouchRow::voucher)))
                .reduce((first, second) -> first.whereSome(VouchRow::position, second, VouchRow::position))
                .<Select<? extends LoanListing>>map(
                        vouches -> vouches.whereSome(VouchRow::position, loans, LoanRow::position))
                .orElse(loans);
    }
}
