package dev.bursar.loan.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.ExpireLoan;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.operations.query.DueWork;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Expires requests, and defaults loans. */
@Component
final class LoanDueWork implements DueWork {
    @Override
    public Stream<Command> due(Instant now, int limit, Views views) {
        return views.from(PoolRow.class)
                .all(PoolRow::position)
                .flatMap(pool -> Stream.of(LoanStatus.Pending, LoanStatus.Active)
                        .flatMap(status -> LoanRow.pastDeadline(pool.id(), status, now, limit, views).stream()))
                .limit(limit)
                .map(loan -> loan.status() == LoanStatus.Pending
                        ? new ExpireLoan(loan.id())
                        : new CheckLoanDefault(loan.id()));
    }
}
