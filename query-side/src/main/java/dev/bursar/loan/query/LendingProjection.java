package dev.bursar.loan.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.LendingBook;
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
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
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
        }
    }

    @EventHandler
    void on(LoanRequested event, Stamp stamp) {
        AssetId asset = rows.get(PoolRow.class, event.ref().pool()).asset();
        rows.put(LoanRow.of(LoanState.of(event), asset, stamp.position(), stamp.time()));
    }

    @EventHandler
    void on(LoanEvent event, Stamp stamp) {
        LoanRow row = rows.get(LoanRow.class, event.ref().loan());
        book.on(event, stamp);
        rows.put(LoanRow.of(row.state().after(event), row.asset(), row.position(), row.requestedAt()));
        if (event instanceof VouchCreated e) {
            rows.append(new VouchRow(e.voucher(), row.position(), row.id()));
        } else if (event instanceof VouchResolved e && e.capitalLost().isPositive()) {
            rows.put(FlowRow.of(e.voucher(), row.pool(), rows).plus(Amount.ZERO, Amount.ZERO, e.capitalLost()));
        }
    }

    @EventHandler
    void on(ReputationEvent event, Stamp stamp) {
        book.on(event, stamp);
    }
}
