package dev.bursar.loan.command;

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
import dev.bursar.loan.api.InstalmentPlan;
import dev.bursar.loan.api.LoanCommand;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** The plan of each open loan in instalments. A payment is its pool's event, so the loan's aggregate never sees one. */
@Component
@Ignores({
    LoanEvent.VouchCreated.class,
    LoanEvent.VouchResolved.class,
    LoanEvent.LoanAutoPaySet.class,
    LoanEvent.LoanRecovered.class,
    PoolEvent.PoolCreated.class,
    PoolEvent.PoolConfigured.class,
    PoolEvent.PoolDeposited.class,
    PoolEvent.PoolWithdrawn.class,
    PoolEvent.PoolReservesCollected.class
})
final class InstalmentPlans implements Indexer, LookAhead {
    private final Index<InstalmentPlan> plans;

    InstalmentPlans(Indexes indexes) {
        plans = indexes.uncachedIndex("instalment-plan", InstalmentPlan.class);
    }

    LoanDebt debtOf(LoanState loan) {
        return new LoanDebt(loan, plans.find(Key.of(loan.ref().loan())));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof LoanCommand) {
            plans.expect(Key.of(command.id()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof LoanEvent.LoanRequested e) {
            InstalmentPlan plan = InstalmentPlan.of(e.terms(), stamp.time());
            if (plan != null) {
                plans.put(Key.of(e.ref().loan()), plan);
            }
        } else if (event instanceof LoanDisbursed e) {
            change(e.ref().loan(), plan -> plan.startedAt(stamp.time()));
        } else if (event instanceof RepaymentReceived e) {
            change(e.loan(), plan -> plan.after(e, stamp.time()));
        } else if (event instanceof LoanRepaid
                || event instanceof LoanDefaulted
                || event instanceof LoanEvent.LoanCancelled
                || event instanceof LoanEvent.LoanExpired) {
            Key ended = Key.of(((LoanEvent) event).ref().loan());
            if (plans.has(ended)) {
                plans.remove(ended);
            }
        }
    }

    private void change(LoanId loan, UnaryOperator<InstalmentPlan> change) {
        if (plans.has(Key.of(loan))) {
            plans.update(Key.of(loan), change);
        }
    }
}
