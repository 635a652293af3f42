package dev.bursar.loan.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.core.api.Who.TREASURER;
import static dev.bursar.loan.api.LoanRelation.BORROWER;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.loan.api.LoanResult.LoanPrice;
import dev.bursar.loan.api.LoanResult.VouchOutcome;
import org.jspecify.annotations.Nullable;

public sealed interface LoanCommand extends Command {
    @Override
    LoanId id();

    /** It fixes the price and sets no cash aside. */
    @Post(path = "/loans", who = ANYONE, result = LoanPrice.class)
    record RequestLoan(
            @GeneratedIfAbsent LoanId id,
            PoolId pool,
            Amount amount,
            @Nullable Long termSeconds,
            @Nullable Long instalments,
            @Nullable Boolean autoPay)
            implements LoanCommand {
        public RequestLoan(LoanId id, PoolId pool, Amount amount, @Nullable Long termSeconds) {
            this(id, pool, amount, termSeconds, null, null);
        }
    }

    /** Stakes stars, and either an amount or a part of the caller's value in the pool. The vouch that completes the loan pays it out. */
    @Post(path = "/loans/{id}/vouch", who = ANYONE, result = VouchOutcome.class)
    record VouchForLoan(
            LoanId id,
            long stars,
            @Nullable Bps capitalBps,
            @Nullable Amount capital) implements LoanCommand {
        public VouchForLoan(LoanId id, long stars, Bps capitalBps) {
            this(id, stars, capitalBps, null);
        }
    }

    @Post(path = "/loans/{id}/withdraw-vouch", who = ANYONE, whenHalted = EXIT)
    record WithdrawVouch(LoanId id) implements LoanCommand {}

    @Post(path = "/loans/{id}/repay", relations = BORROWER, whenHalted = EXIT, whileSuspended = true)
    record RepayLoan(LoanId id, Amount amount) implements LoanCommand {}

    /** Closes the loan for its {@code payoffAmount}. */
    @Post(path = "/loans/{id}/pay-off", relations = BORROWER, whenHalted = EXIT, whileSuspended = true)
    record PayOffLoan(LoanId id, Amount amount) implements LoanCommand {}

    /** Pays what is due, as far as the borrower's balance goes. A sweep sends it for a loan with auto-pay. */
    @Post(path = "/loans/{id}/pay-due", relations = BORROWER, swept = true, whenHalted = EXIT, whileSuspended = true)
    record PayLoanDue(LoanId id) implements LoanCommand {}

    /** Money has reached the borrower for this loan, which takes what it can of it. */
    @Post(path = "/loans/{id}/apply-receipt", who = TREASURER, internal = true)
    record ApplyReceiptToLoan(LoanId id, Amount amount) implements LoanCommand {}

    @Post(path = "/loans/{id}/set-auto-pay", relations = BORROWER)
    record SetLoanAutoPay(LoanId id, boolean enabled) implements LoanCommand {}

    /** Makes good some of what a default cost the lenders, the vouchers and the reserves. */
    @Post(path = "/loans/{id}/recover", relations = BORROWER, whenHalted = EXIT, whileSuspended = true)
    record RecoverLoan(LoanId id, Amount amount) implements LoanCommand {}

    @Post(path = "/loans/{id}/check-default", who = ANYONE, swept = true, whenHalted = EXIT)
    record CheckLoanDefault(LoanId id) implements LoanCommand {}

    @Post(path = "/loans/{id}/cancel", relations = BORROWER, who = ADMIN, whenHalted = EXIT)
    record CancelLoan(LoanId id) implements LoanCommand {}

    @Post(path = "/loans/{id}/expire", who = ANYONE, swept = true, whenHalted = EXIT)
    record ExpireLoan(LoanId id) implements LoanCommand {}
}
