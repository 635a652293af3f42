package dev.bursar.loan.query;

import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.PoolId;
import dev.bursar.party.api.PartyId;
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
            "pool, status, deadline"
        })
record LoanRow(
        LoanId id,
        long position,
        PoolId pool,
        PartyId borrower,
        LoanStatus status,
        Instant deadline,
        Instant requestedAt,
        LoanState state)
        implements LoanListing {
    static LoanRow of(LoanState loan, long position, Instant requestedAt) {
        LoanRef ref = loan.ref();
        return new LoanRow(
                ref.loan(),
                position,
                ref.pool(),
                ref.borrower(),
                loan.status(),
                loan.dueAt() == null ? loan.terms().expiresAt() : loan.graceEnds(),
                requestedAt,
                loan);
    }

    /** Those longest past their deadline. */
    static List<LoanRow> overdue(PoolId pool, LoanStatus status, Instant now, int limit, Views views) {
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
