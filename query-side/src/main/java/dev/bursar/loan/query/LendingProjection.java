package dev.bursar.loan.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.InstalmentPlan;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.LoanRequested;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolEvent.PoolCreated;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolEvent.PoolWithdrawn;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.ReputationEvent;
import java.time.Instant;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(LoanReadModel.NAME)
final class LendingProjection {
    private final Rows rows;
    private final LendingBook book;

    LendingProjection(Rows rows) {
        this.rows = rows;
        this.book = LendingRows.book(rows);
    }

    @EventHandler
    void on(PoolEvent event, Stamp stamp) {
        PoolId pool = new PoolId(stamp.sourceId());
        book.on(event, stamp);
        if (event instanceof PoolCreated e) {
            rows.append(new PoolRow(pool, stamp.position(), e.asset()));
        } else if (event instanceof PoolDeposited e) {
            rows.put(FlowRow.of(e.lender(), pool, rows).plus(e.amount(), Amount.ZERO, Amount.ZERO));
        } else if (event instanceof PoolWithdrawn e) {
            rows.put(FlowRow.of(e.lender(), pool, rows).plus(Amount.ZERO, e.amount(), Amount.ZERO));
        } else if (event instanceof PoolEvent.RepaymentReceived e) {
            LoanRow row = rows.get(LoanRow.class, e.loan());
            InstalmentPlan plan = row.debt().plan();
            if (plan != null) {
                pay(row, plan.after(e, stamp.time()));
            }
        }
    }

    @EventHandler
    void on(LoanRequested event, Stamp stamp) {
        AssetId asset = rows.get(PoolRow.class, event.ref().pool()).asset();
        rows.put(LoanRow.of(
                new LoanDebt(LoanState.of(event), InstalmentPlan.of(event.terms(), stamp.time())),
                asset,
                stamp.position(),
                stamp.time()));
    }

    @EventHandler
    void on(LoanEvent event, Stamp stamp) {
        LoanRow row = rows.get(LoanRow.class, event.ref().loan());
        book.on(event, stamp);
        replace(row, new LoanDebt(row.state().after(event), planAfter(row.debt().plan(), event, stamp.time())));
        if (event instanceof VouchCreated e) {
            rows.put(new VouchRow(e.voucher(), row.position(), row.id()));
        } else if (event instanceof VouchResolved e && e.withdrawn()) {
            rows.remove(VouchRow.class, e.voucher(), row.position());
        } else if (event instanceof VouchResolved e && e.capitalLost().isPositive()) {
            rows.put(FlowRow.of(e.voucher(), row.pool(), rows).plus(Amount.ZERO, Amount.ZERO, e.capitalLost()));
        }
    }

    @EventHandler
    void on(ReputationEvent event, Stamp stamp) {
        book.on(event, stamp);
    }

    private static @Nullable InstalmentPlan planAfter(@Nullable InstalmentPlan plan, LoanEvent event, Instant time) {
        if (plan != null && event instanceof LoanEvent.LoanDisbursed) {
            return plan.startedAt(time);
        }
        return plan != null && event instanceof LoanEvent.LoanDefaulted ? plan.stopped(time) : plan;
    }

    /** The last payment closes the loan at once, since an active one must have a due time. */
    private void pay(LoanRow row, InstalmentPlan plan) {
        LoanState loan = row.state();
        replace(
                row,
                new LoanDebt(
                        plan.isRepaid()
                                ? loan.after(new LoanEvent.LoanRepaid(
                                        loan.ref(), plan.paid().total()))
                                : loan,
                        plan));
    }

    private void replace(LoanRow old, LoanDebt debt) {
        LoanRow row = LoanRow.of(debt, old.asset(), old.position(), old.requestedAt());
        rows.put(row);
        if (row.paysItself()) {
            rows.put(AutoPayRow.of(row));
        } else if (old.paysItself()) {
            rows.remove(AutoPayRow.class, row.id());
        }
    }
}
