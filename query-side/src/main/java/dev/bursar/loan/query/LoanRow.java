package dev.bursar.loan.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.PoolId;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.query.Receivable;
import java.time.Instant;
import java.util.List;

/** Its deadline is the last moment before a pending loan can be expired, or an active one defaulted. */
@Table(
        name = "loan",
        key = "id",
        indexes = {
            "position",
            "pool, position",
            "status, position",
            "pool, status, position",
            "borrower, position",
            "pool, status, deadline",
            "borrower, status, position",
            "asset, lateAfter",
            "asset, nextPayment, position"
        })
record LoanRow(
        LoanId id,
        long position,
        PoolId pool,
        AssetId asset,
        PartyId borrower,
        LoanStatus status,
        Instant deadline,
        Instant lateAfter,
        Amount outstanding,
        Amount nextPayment,
        Instant requestedAt,
        LoanDebt debt)
        implements LoanListing, Receivable {
    static LoanRow of(LoanDebt debt, AssetId asset, long position, Instant requestedAt) {
        LoanState loan = debt.loan();
        LoanRef ref = loan.ref();
        boolean active = loan.status() == LoanStatus.Active;
        return new LoanRow(
                ref.loan(),
                position,
                ref.pool(),
                asset,
                ref.borrower(),
                loan.status(),
                active ? debt.graceEnds() : loan.terms().expiresAt(),
                active ? requireNonNull(debt.dueAt()) : NEVER,
                debt.unpaidOfSchedule(),
                debt.nextPayment(),
                requestedAt,
                debt);
    }

    LoanState state() {
        return debt.loan();
    }

    boolean paysItself() {
        return status == LoanStatus.Active && state().autoPay();
    }

    /** Those longest past their deadline. */
    static List<LoanRow> pastDeadline(PoolId pool, LoanStatus status, Instant now, int limit, Views views) {
        return views.from(LoanRow.class)
                .where(LoanRow::pool)
                .is(pool)
                .where(LoanRow::status)
                .is(status)
                .where(LoanRow::deadline)
                .isBelow(now)
                .first(LoanRow::deadline, limit);
    }
}
