package dev.bursar.loan.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.InvalidRepaymentAmount;
import static dev.bursar.loan.api.LoanError.LoanNotExpired;
import static dev.bursar.loan.api.LoanError.LoanNotOverdue;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.CancelLoan;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.ExpireLoan;
import dev.bursar.loan.api.LoanCommand.RepayLoan;
import dev.bursar.loan.api.LoanEvent.LoanCancelled;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanExpired;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.PoolEvent.RepaymentReceived;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Vouch;
import dev.bursar.loan.api.Vouch.VouchStatus;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The four ways in which a loan ends. Each resolves its vouches, oldest first. */
final class LoanClosing {
    @CommandHandler
    void handle(RepayLoan command, Loan loan, Caller borrower, LendingBook book, Stars stars, Journal journal) {
        LoanState state = loan.active();
        LoanTerms terms = state.terms();
        Amount amount = command.amount();
        require(
                amount.equals(terms.repaymentAmount()),
                InvalidRepaymentAmount,
                "%s must be the whole %s, but is %s.",
                field("amount"),
                book.pool(state.ref().pool()).asset().amount(terms.repaymentAmount()),
                book.pool(state.ref().pool()).asset().amount(amount));

        stars.expectAllOf(state);
        PoolState pool = book.pool(state.ref().pool());
        journal.record(
                pool.id(),
                new RepaymentReceived(
                        command.id(),
                        amount,
                        terms.amount(),
                        terms.interest(),
                        terms.reserveFactorBps().of(terms.interest()),
                        Posting.of(borrower.account(), pool.id().account(), pool.asset(), amount)));
        for (Vouch vouch : state.vouches()) {
            resolve(
                    state,
                    vouch,
                    VouchStatus.Fulfilled,
                    stars.boostFor(vouch.voucher(), pool.settings()),
                    Amount.ZERO,
                    Amount.ZERO);
        }
        apply(new LoanRepaid(state.ref(), amount));
    }

    @CommandHandler
    void handle(CheckLoanDefault command, Loan loan, LendingBook book, Stars stars, Instant now) {
        LoanState state = loan.active();
        require(
                now.isAfter(state.graceEnds()),
                LoanNotOverdue,
                "%s cannot default until after %s.",
                command.id(),
                state.graceEnds());

        stars.expectAllOf(state);
        // Every loss and burn is at the share price from before the command.
        PoolState pool = book.pool(state.ref().pool());
        Amount principal = state.terms().amount();
        List<Amount> covers = state.vouches().stream()
                .map(vouch -> vouch.capital()
                        .min(book.position(pool.id(), vouch.voucher()).value(pool)))
                .toList();
        Waterfall losses = Waterfall.of(principal, covers, pool.reserves());
        stars.slash(state.ref(), pool.wholeUnits(principal));
        for (int i = 0; i < covers.size(); i++) {
            Vouch vouch = state.vouches().get(i);
            Amount loss = losses.voucherLosses().get(i);
            resolve(
                    state,
                    vouch,
                    VouchStatus.Defaulted,
                    0,
                    loss,
                    pool.price()
                            .burn(
                                    loss,
                                    book.position(pool.id(), vouch.voucher()).shares()));
            stars.banIfStarless(vouch.voucher());
        }
        apply(new LoanDefaulted(
                state.ref(), principal, losses.voucherLoss(), losses.reserveLoss(), losses.lenderLoss()));
    }

    @CommandHandler
    void handle(CancelLoan command, Loan loan) {
        LoanState state = loan.pending();
        releaseVouches(state);
        apply(new LoanCancelled(state.ref()));
    }

    @CommandHandler
    void handle(ExpireLoan command, Loan loan, Instant now) {
        LoanState state = loan.pending();
        Instant expiresAt = state.terms().expiresAt();
        require(now.isAfter(expiresAt), LoanNotExpired, "%s is open to vouches until %s.", command.id(), expiresAt);
        releaseVouches(state);
        apply(new LoanExpired(state.ref()));
    }

    private static void releaseVouches(LoanState state) {
        state.vouches().forEach(vouch -> resolve(state, vouch, VouchStatus.Released, 0, Amount.ZERO, Amount.ZERO));
    }

    private static void resolve(
            LoanState state, Vouch vouch, VouchStatus status, long boost, Amount lost, Amount burned) {
        apply(new VouchResolved(
                state.ref(),
                vouch.voucher(),
                status,
                status == VouchStatus.Fulfilled,
                vouch.stars(),
                boost,
                vouch.capital(),
                lost,
                burned));
    }
}
