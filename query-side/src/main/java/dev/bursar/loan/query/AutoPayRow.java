package dev.bursar.loan.query;

import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Table;
import dev.bursar.loan.api.LoanId;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An active loan with auto-pay.
 *
 * @param turn its due time and then its position, as digits, so that a sweep can page through those that are due
 */
@Table(name = "loan_auto_pay", key = "id", indexes = "turn")
record AutoPayRow(LoanId id, String turn) {
    static AutoPayRow of(LoanRow loan) {
        return new AutoPayRow(loan.id(), turn(loan.lateAfter(), loan.position()));
    }

    /** Longest due first. */
    static Stream<LoanRow> due(Instant now, Views views) {
        return views.from(AutoPayRow.class)
                .where(AutoPayRow::turn)
                .isAtMost(turn(now, Long.MAX_VALUE))
                .all(AutoPayRow::turn)
                .map(row -> views.get(LoanRow.class, row.id()));
    }

    private static String turn(Instant dueAt, long position) {
        return String.format(Locale.ROOT, "%019d%019d", dueAt.getEpochSecond(), position);
    }
}
