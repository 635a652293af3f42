package dev.bursar.loan.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Posting;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import org.springframework.stereotype.Component;

/** A loan pool holds its cash and its reserves, and neither is negative. Each loan's principal comes back once. */
@Component
@Ignores({
    LoanEvent.LoanRequested.class,
    LoanEvent.LoanCancelled.class,
    LoanEvent.LoanExpired.class,
    LoanEvent.LoanAutoPaySet.class
})
final class LoanPoolInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        LendingBook book = new LendingBook(
                scratch.keyed("pools", PoolState.class),
                scratch.keyed("pool positions", PoolPosition.class),
                scratch.keyed("reputations", Reputation.class));
        book.on(event, stamp);
        followPrincipal(event, stamp, scratch.keyed("loan principals", Amount.class), liabilities);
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

    /** What is unpaid of a principal becomes the loss at a default, and recoveries lower it further. */
    private static void followPrincipal(
            Event event, Stamp stamp, Keyed<LoanId, Amount> unpaid, Liabilities liabilities) {
        if (event instanceof LoanEvent.LoanDisbursed e) {
            unpaid.put(e.ref().loan(), e.amount());
        } else if (event instanceof PoolEvent.RepaymentReceived e) {
            boolean addsUp = e.amount().equals(e.principal().plus(e.interest()).plus(e.fee()));
            check(
                    lower(e.loan(), e.principal(), unpaid) && addsUp,
                    new PoolId(stamp.sourceId()),
                    e.loan(),
                    liabilities);
        } else if (event instanceof LoanEvent.LoanRecovered e) {
            boolean addsUp =
                    e.amount().equals(e.toLenders().plus(e.toVouchers()).plus(e.toReserves()))
                            && e.amount().equals(Amount.sum(e.postings(), Posting::amount));
            check(
                    lower(e.ref().loan(), e.amount(), unpaid) && addsUp,
                    e.ref().pool(),
                    e.ref().loan(),
                    liabilities);
        } else if (event instanceof LoanEvent.LoanRepaid e) {
            check(
                    unpaid.get(e.ref().loan(), Amount.ZERO).isZero(),
                    e.ref().pool(),
                    e.ref().loan(),
                    liabilities);
        } else if (event instanceof LoanEvent.LoanDefaulted e) {
            check(
                    unpaid.get(e.ref().loan(), Amount.ZERO).equals(e.amount()),
                    e.ref().pool(),
                    e.ref().loan(),
                    liabilities);
        }
    }

    /** False if more is paid than was unpaid. */
    private static boolean lower(LoanId loan, Amount paid, Keyed<LoanId, Amount> unpaid) {
        Amount left = unpaid.get(loan, Amount.ZERO).minus(paid);
        unpaid.put(loan, left);
        return !left.isNegative();
    }

    private static void check(boolean holds, PoolId pool, LoanId loan, Liabilities liabilities) {
        if (!holds) {
            liabilities.rule(pool, false, "The payments on the loan %s do not add up.".formatted(loan.value()));
        }
    }
}
