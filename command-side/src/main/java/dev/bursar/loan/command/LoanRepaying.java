package dev.bursar.loan.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.InvalidRepaymentAmount;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.command.Journal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.loan.api.InstalmentPlan;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.ApplyReceiptToLoan;
import dev.bursar.loan.api.LoanCommand.PayLoanDue;
import dev.bursar.loan.api.LoanCommand.PayOffLoan;
import dev.bursar.loan.api.LoanCommand.RecoverLoan;
import dev.bursar.loan.api.LoanCommand.RepayLoan;
import dev.bursar.loan.api.LoanCommand.SetLoanAutoPay;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanEvent.LoanAutoPaySet;
import dev.bursar.loan.api.LoanEvent.LoanRecovered;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanLosses;
import dev.bursar.loan.api.LoanPayment;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Vouch;
import dev.bursar.loan.api.Vouch.VouchStatus;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.axonframework.commandhandling.CommandHandler;

/** The borrower's payments: on an active loan, which the last of them closes, and on a defaulted one. */
final class LoanRepaying {
    @CommandHandler
    void handle(RepayLoan command, Loan loan, InstalmentPlans plans, LendingBook book, Stars stars, Journal journal) {
        LoanDebt debt = plans.debtOf(loan.active());
        AssetId asset = book.pool(debt.loan().ref().pool()).asset();
        InstalmentPlan plan = debt.plan();
        if (plan == null) {
            requireExactly(debt.loan().terms().repaymentAmount(), command.amount(), asset);
        } else {
            requireUpTo(
                    plan.mostPayable(journal.now()),
                    "unpaid of the due and running instalments",
                    command.amount(),
                    asset);
        }
        receive(debt, unpaid -> unpaid.pay(command.amount(), journal.now()), book, stars, journal);
    }

    @CommandHandler
    void handle(PayOffLoan command, Loan loan, InstalmentPlans plans, LendingBook book, Stars stars, Journal journal) {
        LoanDebt debt = plans.debtOf(loan.active());
        requireExactly(
                debt.payoffAmount(journal.now()),
                command.amount(),
                book.pool(debt.loan().ref().pool()).asset());
        receive(debt, unpaid -> unpaid.payOff(journal.now()), book, stars, journal);
    }

    /** It is refused when it can pay nothing, which is how a sweep knows to stop. */
    @CommandHandler
    void handle(
            PayLoanDue command,
            Loan loan,
            InstalmentPlans plans,
            LendingBook book,
            Stars stars,
            Ledger ledger,
            Journal journal) {
        LoanDebt debt = plans.debtOf(loan.active());
        LoanRef ref = debt.loan().ref();
        Instant now = journal.now();
        require(
                journal.caller().is(ref.borrower()) || debt.loan().autoPay(),
                CommonError.Unauthorized,
                "%s has no auto-pay.",
                command.id());
        require(
                debt.amountDue(now).isPositive(),
                InvalidRepaymentAmount,
                "Nothing is due on %s until %s.",
                command.id(),
                debt.dueAt());
        Amount amount = debt.dueWithin(
                ledger.balance(ref.borrower().account(), book.pool(ref.pool()).asset()), now);
        require(
                amount.isPositive(),
                CommonError.InsufficientFunds,
                "%s holds too little to pay on %s.",
                ref.borrower(),
                command.id());
        receive(debt, unpaid -> unpaid.pay(amount, now), book, stars, journal);
    }

    /** What the loan does not take stays with the borrower, even if that is all of it. */
    @CommandHandler
    void handle(
            ApplyReceiptToLoan command,
            Loan loan,
            InstalmentPlans plans,
            LendingBook book,
            Stars stars,
            Ledger ledger,
            Journal journal) {
        command.amount().requirePositive("amount");
        LoanRef ref = loan.state().ref();
        PoolState pool = book.pool(ref.pool());
        Amount money = command.amount().min(ledger.balance(ref.borrower().account(), pool.asset()));
        if (loan.state().status() != LoanStatus.Defaulted) {
            repayWithin(money, plans.debtOf(loan.active()), book, stars, journal);
            return;
        }
        Amount recovery = money.min(loan.state().losses().unrecovered());
        if (recovery.isPositive()) {
            recover(recovery, loan, pool);
        }
    }

    @CommandHandler
    void handle(SetLoanAutoPay command, Loan loan) {
        if (command.enabled() != loan.state().autoPay()) {
            apply(new LoanAutoPaySet(loan.state().ref(), command.enabled()));
        }
    }

    @CommandHandler
    void handle(RecoverLoan command, Loan loan, LendingBook book) {
        LoanState state = loan.defaulted();
        PoolState pool = book.pool(state.ref().pool());
        requireUpTo(
                state.losses().unrecovered(), "of the loss that is not yet recovered", command.amount(), pool.asset());

        recover(command.amount(), loan, pool);
    }

    private static void repayWithin(Amount money, LoanDebt debt, LendingBook book, Stars stars, Journal journal) {
        Instant now = journal.now();
        InstalmentPlan plan = debt.plan();
        Amount instalments = plan == null ? Amount.ZERO : plan.mostPayable(now);
        Amount part = money.min(instalments);
        Amount payoff = debt.payoffAmount(now);
        if (money.equals(payoff) || (money.isAtLeast(payoff) && !money.isAtMost(instalments))) {
            receive(debt, unpaid -> unpaid.payOff(now), book, stars, journal);
        } else if (part.isPositive()) {
            receive(debt, unpaid -> unpaid.pay(part, now), book, stars, journal);
        }
    }

    /** A loan may have more vouchers than an event may have postings, and then it takes two events. */
    private static void recover(Amount amount, Loan loan, PoolState pool) {
        LoanLosses all = loan.defaulted().losses().madeGoodBy(amount);
        Amount beyondOneEvent = all.vouchers().stream()
                .filter(Amount::isPositive)
                .skip(MovesMoney.MOST_POSTINGS - 1)
                .reduce(Amount.ZERO, Amount::plus);
        Amount second = beyondOneEvent.isZero() ? Amount.ZERO : beyondOneEvent.plus(all.reserves());
        recoverInOneEvent(amount.minus(second), loan.defaulted(), pool);
        if (second.isPositive()) {
            recoverInOneEvent(second, loan.defaulted(), pool);
        }
    }

    private static void recoverInOneEvent(Amount amount, LoanState state, PoolState pool) {
        PartyId borrower = state.ref().borrower();
        LoanLosses parts = state.losses().madeGoodBy(amount);
        Amount toPool = parts.lenders().plus(parts.reserves());
        // Cash that no share owns would be a gift to the next depositor.
        Amount toLenders = pool.shares().count().isPositive() ? parts.lenders() : Amount.ZERO;
        List<Posting> postings =
                new ArrayList<>(Posting.of(borrower.account(), pool.id().account(), pool.asset(), toPool));
        for (int i = 0; i < parts.vouchers().size(); i++) {
            postings.addAll(Posting.of(
                    borrower.account(),
                    state.vouches().get(i).voucher().account(),
                    pool.asset(),
                    parts.vouchers().get(i)));
        }
        apply(new LoanRecovered(
                state.ref(), amount, toLenders, amount.minus(toPool), toPool.minus(toLenders), List.copyOf(postings)));
    }

    /** A loan without instalments is paid whole. */
    private static void receive(
            LoanDebt debt, UnaryOperator<InstalmentPlan> paying, LendingBook book, Stars stars, Journal journal) {
        LoanState state = debt.loan();
        LoanTerms terms = state.terms();
        InstalmentPlan before = debt.plan();
        InstalmentPlan after = before == null ? null : paying.apply(before);
        LoanPayment paidBefore = before == null ? LoanPayment.NONE : before.paid();
        LoanPayment paid =
                after == null ? new LoanPayment(Amount.ZERO, terms.interest(), terms.amount()) : after.paid();
        LoanPayment payment = paid.minus(paidBefore);
        Instant dueAt = after == null ? null : after.dueAt();
        if (dueAt == null) {
            stars.expectAllOf(state);
        }
        PoolState pool = book.pool(state.ref().pool());

        journal.record(
                pool.id(),
                new RepaymentReceived(
                        state.ref().loan(),
                        payment.total(),
                        payment.principal(),
                        payment.interest(),
                        payment.fee(),
                        payment.toReserves(terms.reserveFactorBps(), paidBefore),
                        dueAt,
                        dueAt == null ? null : dueAt.plusSeconds(terms.graceSeconds()),
                        Posting.of(
                                state.ref().borrower().account(), pool.id().account(), pool.asset(), payment.total())));
        if (dueAt == null) {
            // Such a loan may have cost nothing, so it must be no way to farm stars.
            boolean early = before != null && journal.now().isBefore(before.dueAt(1));
            for (Vouch vouch : state.vouches()) {
                LoanClosing.resolve(
                        state,
                        vouch,
                        VouchStatus.Fulfilled,
                        early ? 0 : stars.boostFor(vouch.voucher(), pool.settings()),
                        Amount.ZERO,
                        Amount.ZERO);
            }
            apply(new LoanRepaid(state.ref(), paid.total()));
        }
    }

    private static void requireExactly(Amount whole, Amount amount, AssetId asset) {
        require(
                amount.equals(whole),
                InvalidRepaymentAmount,
                "%s must be the whole %s, but is %s.",
                field("amount"),
                asset.amount(whole),
                asset.amount(amount));
    }

    private static void requireUpTo(Amount most, String what, Amount amount, AssetId asset) {
        require(
                amount.isPositive() && amount.isAtMost(most),
                InvalidRepaymentAmount,
                "%s must be above 0 and within the %s %s, but is %s.",
                field("amount"),
                asset.amount(most),
                what,
                asset.amount(amount));
    }
}
