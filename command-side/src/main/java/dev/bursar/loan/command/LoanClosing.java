package dev.bursar.loan.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.LoanNotExpired;
import static dev.bursar.loan.api.LoanError.LoanNotOverdue;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.CancelLoan;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.ExpireLoan;
import dev.bursar.loan.api.LoanDebt;
import dev.bursar.loan.api.LoanEvent.LoanCancelled;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanExpired;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Vouch;
import dev.bursar.loan.api.Vouch.VouchStatus;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The three ways in which a loan ends unpaid. Each resolves its vouches, oldest first. */
final class LoanClosing {

    @CommandHandler
    void handle(
            CheckLoanDefault command, Loan loan, InstalmentPlans plans, LendingBook book, Stars stars, Instant now) {
        LoanState state = loan.active();
        LoanDebt debt = plans.debtOf(state);
        require(
                now.isAfter(debt.graceEnds()),
                LoanNotOverdue,
                "%s cannot default until after %s.",
                command.id(),
                debt.graceEnds());

        stars.expectAllOf(state);
        // Every loss and burn is at the share price from before the command.
        PoolState pool = book.pool(state.ref().pool());
        Amount principal = debt.principalOutstanding();
        List<Amount> covers = state.vouches().stream()
                .map(vouch -> vouch.capital()
                        .min(book.position(pool.id(), vouch.voucher()).value(pool)))
                .toList();
        Waterfall losses = Waterfall.of(principal, covers, pool.reserves());
        stars.slash(state.ref(), pool.wholeUnits(state.terms().amount()));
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

    static void resolve(LoanState state, Vouch vouch, VouchStatus status, long boost, Amount lost, Amount burned) {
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
