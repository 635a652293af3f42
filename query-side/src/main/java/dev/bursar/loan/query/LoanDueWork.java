package dev.bursar.loan.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.query.BalanceRow;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.ExpireLoan;
import dev.bursar.loan.api.LoanCommand.PayLoanDue;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.operations.query.DueWork;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes automatic payments, expires requests, and defaults loans. */
@Component
final class LoanDueWork implements DueWork {
    /** Payments have a limit of their own and pass over borrowers who cannot pay, so they hold up no other work. */
    @Override
    public Stream<Command> due(Instant now, int limit, Views views) {
        List<Command> payments = AutoPayRow.due(now, views)
                .filter(loan -> canPay(loan, now, views))
                .limit(limit)
                .<Command>map(loan -> new PayLoanDue(loan.id()))
                .toList();
        boolean morePayments = payments.size() == limit;
        Stream<Command> endings = views.from(PoolRow.class)
                .all(PoolRow::position)
                .flatMap(pool -> Stream.of(LoanStatus.Pending, LoanStatus.Active)
                        .flatMap(status -> LoanRow.pastDeadline(pool.id(), status, now, limit, views).stream()))
                // No loan is defaulted while its payment waits for its turn.
                .filter(loan -> !(morePayments && loan.paysItself() && canPay(loan, now, views)))
                .limit(limit)
                .map(loan -> loan.status() == LoanStatus.Pending
                        ? new ExpireLoan(loan.id())
                        : new CheckLoanDefault(loan.id()));
        return Stream.concat(payments.stream(), endings);
    }

    private static boolean canPay(LoanRow loan, Instant now, Views views) {
        BalanceRow held = views.find(BalanceRow.class, loan.borrower().account(), loan.asset());
        return held != null && loan.debt().dueWithin(held.balance(), now).isPositive();
    }
}
