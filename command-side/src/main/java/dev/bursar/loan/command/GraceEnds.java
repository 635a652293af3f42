package dev.bursar.loan.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.DefaultPending;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LoanCommand.ApplyReceiptToLoan;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.PayLoanDue;
import dev.bursar.loan.api.LoanCommand.PayOffLoan;
import dev.bursar.loan.api.LoanCommand.RepayLoan;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import dev.bursar.loan.api.PoolId;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** Each pool's active loans, by when they become defaultable. */
@Component
@Ignores({
    LoanEvent.LoanRequested.class,
    LoanEvent.VouchCreated.class,
    LoanEvent.VouchResolved.class,
    LoanEvent.LoanCancelled.class,
    LoanEvent.LoanExpired.class,
    LoanEvent.LoanAutoPaySet.class,
    LoanEvent.LoanRecovered.class,
    PoolEvent.PoolCreated.class,
    PoolEvent.PoolConfigured.class,
    PoolEvent.PoolDeposited.class,
    PoolEvent.PoolWithdrawn.class,
    PoolEvent.PoolReservesCollected.class
})
final class GraceEnds implements Indexer, LookAhead {
    private record Deadline(LoanId loan, Instant graceEnds) {}

    private final Index<Deadline> byPool;
    private final Index<Instant> byLoan;

    GraceEnds(Indexes indexes) {
        byPool = indexes.uncachedIndex("grace-end", Deadline.class);
        byLoan = indexes.uncachedIndex("loan-grace-end", Instant.class);
    }

    /** Nobody may come or go at a share price that a certain loss has yet to lower. */
    void requireNoneDefaultable(PoolId pool, Instant now) {
        byPool.first(Key.of(pool))
                .ifPresent(first -> require(
                        !now.isAfter(first.graceEnds()),
                        DefaultPending,
                        "The loan %s is past its grace period. It must be repaid first, or defaulted by check-default.",
                        first.loan()));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof RepayLoan
                || command instanceof PayOffLoan
                || command instanceof PayLoanDue
                || command instanceof ApplyReceiptToLoan
                || command instanceof CheckLoanDefault) {
            byLoan.expect(Key.of(command.id()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof LoanDisbursed e) {
            put(e.ref().pool(), e.ref().loan(), e.graceEndsAt());
        } else if (event instanceof RepaymentReceived e) {
            Instant graceEnds = e.graceEndsAt();
            if (graceEnds != null && !graceEnds.equals(byLoan.get(Key.of(e.loan())))) {
                PoolId pool = new PoolId(stamp.sourceId());
                byPool.remove(keyOf(pool, e.loan()));
                put(pool, e.loan(), graceEnds);
            }
        } else if (event instanceof LoanRepaid || event instanceof LoanDefaulted) {
            LoanRef ended = ((LoanEvent) event).ref();
            byPool.remove(keyOf(ended.pool(), ended.loan()));
            byLoan.remove(Key.of(ended.loan()));
        }
    }

    private void put(PoolId pool, LoanId loan, Instant graceEnds) {
        byLoan.put(Key.of(loan), graceEnds);
        byPool.put(keyOf(pool, loan), new Deadline(loan, graceEnds));
    }

    private Key keyOf(PoolId pool, LoanId loan) {
        return Key.of(pool, byLoan.get(Key.of(loan)), loan);
    }
}
