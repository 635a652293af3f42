package dev.bursar.loan.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;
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
            @Nullable Long termSeconds) implements LoanCommand {}

    /** Stakes stars, and this part of the caller's value in the pool. The vouch that completes the loan pays it out. */
    @Post(path = "/loans/{id}/vouch", who = ANYONE, result = VouchOutcome.class)
    record VouchForLoan(LoanId id, long stars, Bps capitalBps) implements LoanCommand {}

    @Post(path = "/loans/{id}/repay", relations = BORROWER, whenHalted = EXIT, whileSuspended = true)
    record RepayLoan(LoanId id, Amount amount) implements LoanCommand {}

    @Post(path = "/loans/{id}/check-default", who = ANYONE, swept = true, whenHalted = EXIT)
    record CheckLoanDefault(LoanId id) implements LoanCommand {}

    @Post(path = "/loans/{id}/cancel", relations = BORROWER, who = ADMIN, whenHalted = EXIT)
    record CancelLoan(LoanId id) implements LoanCommand {}

    @Post(path = "/loans/{id}/expire", who = ANYONE, swept = true, whenHalted = EXIT)
    record ExpireLoan(LoanId id) implements LoanCommand {}
}
