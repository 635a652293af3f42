package dev.bursar.loan.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.ArrearsSource;
import dev.bursar.position.query.Placements;
import dev.bursar.position.query.PositionSource;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What a lender's shares are worth, and what a borrower owes. */
@Component
@Order(2)
final class LendingPositions implements PositionSource, ArrearsSource {

    private final EventLog log;

    LendingPositions(EventLog log) {
        this.log = log;
    }

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        Stream<Placed> lent = views.from(PoolPositionRow.class)
                .where(PoolPositionRow::party)
                .is(party)
                .where(PoolPositionRow::hasShares)
                .is(true)
                .where(PoolPositionRow::position)
                .isAtLeast(from)
                .all(PoolPositionRow::position)
                .map(row -> new Placed(
                        row.position(),
                        stake(row.state(), LendingRows.book(views).pool(row.pool()), now, views)));
        Stream<Placed> owed = views.from(LoanRow.class)
                .where(LoanRow::borrower)
                .is(party)
                .where(LoanRow::status)
                .is(LoanStatus.Active)
                .where(LoanRow::position)
                .isAtLeast(from)
                .all(LoanRow::position)
                .map(loan -> new Placed(
                        loan.position(),
                        new PartyPosition(
                                "loan",
                                loan.id().value(),
                                loan.asset(),
                                loan.debt().payoffAmount(now).negate(),
                                Amount.ZERO)));
        return Placements.merged(List.of(lent, owed));
    }

    @Override
    public String product() {
        return "loans";
    }

    @Override
    public Select<LoanRow> receivables(AssetId asset, Views views) {
        return views.from(LoanRow.class).where(LoanRow::asset).is(asset);
    }

    private PartyPosition stake(PoolPosition position, PoolState pool, Instant now, Views views) {
        Instant lockEnd = position.lockEnd(log.clockResets());
        boolean mayWithdraw = (lockEnd == null || !now.isBefore(lockEnd))
                && LoanRow.pastDeadline(pool.id(), LoanStatus.Active, now, 1, views)
                        .isEmpty();
        return PartyPosition.in(
                pool.id().account(),
                pool.asset(),
                position.value(pool),
                mayWithdraw ? position.available(pool).min(pool.cash()) : Amount.ZERO);
    }
}
