package dev.bursar.loan.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.springframework.stereotype.Component;

/** A loan pool holds its cash and its reserves, and neither is negative. */
@Component
@Ignores({LoanEvent.LoanRequested.class, LoanEvent.LoanCancelled.class, LoanEvent.LoanExpired.class})
final class LoanPoolInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        LendingBook book = new LendingBook(
                scratch.keyed("pools", PoolState.class),
                scratch.keyed("pool positions", PoolPosition.class),
                scratch.keyed("reputations", Reputation.class));
        book.on(event, stamp);
        if (event instanceof PoolEvent) {
            note(book.pool(new PoolId(stamp.sourceId())), liabilities);
        } else if (event instanceof LoanEvent e) {
            note(book.pool(e.ref().pool()), liabilities);
        }
    }

    private static void note(PoolState pool, Liabilities liabilities) {
        liabilities.set(pool.id(), pool.asset(), pool.cash().plus(pool.reserves()));
        liabilities.rule(
                pool.id(),
                !pool.cash().isNegative() && !pool.reserves().isNegative(),
                "Its cash or its reserves are below 0.");
    }
}
