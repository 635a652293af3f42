package dev.bursar.server.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;

/** A loan pool holds its cash and its reserves, and neither is negative. */
final class LoanPoolInvariant implements Invariant {
    private final LendingBook book;
    private final Liabilities liabilities;

    LoanPoolInvariant(Scratch scratch, Liabilities liabilities) {
        this.book = new LendingBook(
                scratch.keyed("pools", PoolState.class),
                scratch.keyed("pool positions", PoolPosition.class),
                scratch.keyed("reputations", Reputation.class));
        this.liabilities = liabilities;
    }

    @Override
    public void on(Event event, Stamp stamp) {
        book.on(event, stamp);
        if (event instanceof PoolEvent) {
            note(book.pool(new PoolId(stamp.sourceId())));
        } else if (event instanceof LoanEvent e) {
            note(book.pool(e.ref().pool()));
        }
    }

    private void note(PoolState pool) {
        liabilities.set(pool.id(), pool.asset(), pool.cash().plus(pool.reserves()));
        liabilities.rule(
                pool.id(),
                !pool.cash().isNegative() && !pool.reserves().isNegative(),
                "Its cash or its reserves are below 0.");
    }
}
