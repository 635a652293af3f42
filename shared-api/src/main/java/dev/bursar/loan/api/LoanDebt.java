package dev.bursar.loan.api;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.InstalmentView.InstalmentStatus;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a loan's borrower owes, in one sum or in instalments. Only an active loan is owed anything.
 *
 * @param plan null for a loan without instalments
 */
public record LoanDebt(LoanState loan, @Nullable InstalmentPlan plan) {
    public @Nullable Instant disbursedAt() {
        Instant firstDueAt = loan.dueAt();
        if (firstDueAt == null) {
            return null;
        }
        return plan == null ? firstDueAt.minusSeconds(loan.terms().termSeconds()) : plan.start();
    }

    public @Nullable Instant dueAt() {
        return plan == null || loan.dueAt() == null ? loan.dueAt() : plan.dueAt();
    }

    /** The last moment at which an active loan cannot be defaulted. */
    public Instant graceEnds() {
        return requireNonNull(dueAt()).plusSeconds(loan.terms().graceSeconds());
    }

    public Amount principalOutstanding() {
        return ifActive(plan == null ? loan.terms().amount() : plan.principalOutstanding());
    }

    /** The principal and interest that the schedule has yet to bring in. */
    public Amount unpaidOfSchedule() {
        LoanPayment paid = plan == null ? LoanPayment.NONE : plan.paid();
        return ifActive(loan.terms().repaymentAmount().minus(paid.principal()).minus(paid.interest()));
    }

    /** What is unpaid of the one sum, or of the oldest unpaid instalment without any late fee. */
    public Amount nextPayment() {
        if (plan == null) {
            return unpaidOfSchedule();
        }
        LoanPayment paid = plan.paidOnNext();
        return ifActive(plan.next().total().minus(paid.principal()).minus(paid.interest()));
    }

    public Amount amountDue(Instant now) {
        if (!isActive() || now.isBefore(requireNonNull(dueAt()))) {
            return Amount.ZERO;
        }
        return plan == null ? loan.terms().repaymentAmount() : plan.amountDue(now);
    }

    public Amount payoffAmount(Instant now) {
        return plan == null || !isActive()
                ? unpaidOfSchedule()
                : plan.payOff(now).paid().minus(plan.paid()).total();
    }

    /** How much of what is due a balance can pay. A loan without instalments takes all or nothing. */
    public Amount dueWithin(Amount balance, Instant now) {
        Amount due = amountDue(now);
        return plan == null && !balance.isAtLeast(due) ? Amount.ZERO : due.min(balance);
    }

    public List<InstalmentView> schedule(Instant now) {
        List<InstalmentView> lines = plan == null ? List.of(onlyPayment(now)) : plan.schedule(now);
        InstalmentStatus undisbursed =
                loan.status() == LoanStatus.Pending ? InstalmentStatus.Upcoming : InstalmentStatus.Waived;
        return loan.dueAt() == null
                ? lines.stream().map(line -> line.undated(undisbursed)).toList()
                : lines;
    }

    private InstalmentView onlyPayment(Instant now) {
        LoanTerms terms = loan.terms();
        Instant dueAt = loan.dueAt();
        boolean repaid = loan.status() == LoanStatus.Repaid;
        InstalmentStatus unpaid =
                dueAt == null || now.isBefore(dueAt) ? InstalmentStatus.Upcoming : InstalmentStatus.Due;
        return new InstalmentView(
                1,
                dueAt,
                terms.amount(),
                terms.interest(),
                Amount.ZERO,
                repaid ? terms.repaymentAmount() : Amount.ZERO,
                repaid ? InstalmentStatus.Paid : unpaid);
    }

    private boolean isActive() {
        return loan.status() == LoanStatus.Active;
    }

    private Amount ifActive(Amount amount) {
        return isActive() ? amount : Amount.ZERO;
    }
}
