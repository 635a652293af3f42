package dev.bursar.loan.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Patch;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.loan.api.LoanCommand.CancelLoan;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.RequestLoan;
import dev.bursar.loan.api.LoanCommand.VouchForLoan;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.PoolCommand.CreatePool;
import dev.bursar.loan.api.PoolCommand.DepositToPool;
import dev.bursar.loan.api.PoolCommand.WithdrawFromPool;
import dev.bursar.loan.api.PoolId;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LoanErasureTest {
    private static final PoolId POOL = new PoolId("p");
    private static final LoanId LOAN = new LoanId("l");
    private static final String BORROWS = "is the borrower of the loan l, which is pending or active";

    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);
    private final PartyId ada = books.party("ada", 100);
    private final PartyId lee = books.party("lee", 900);
    private final PartyId bob = books.party("bob", 0);

    LoanErasureTest() {
        Patch settings = new Patch(Map.of(
                "exposureCapBps",
                new Bps(10_000),
                "minCoverageBps",
                Bps.ZERO,
                "minStarsToVouch",
                0L,
                "graceSeconds",
                0L,
                "lockSeconds",
                0L,
                "tierVouches",
                List.of(1L, 1L, 1L)));
        books.given(THE_ADMIN, new CreatePool(POOL, USD, settings))
                .given(ada, new DepositToPool(POOL, Amount.of(100)))
                .given(lee, new DepositToPool(POOL, Amount.of(900)))
                .given(bob, new RequestLoan(LOAN, POOL, Amount.of(1_000), 1L));
    }

    @Test
    void aRequestAndSharesCountUntilTheyAreTakenBack() {
        erasures.refused(bob, BORROWS);
        erasures.refused(ada, "has shares in the pool p");

        books.given(bob, new CancelLoan(LOAN)).given(ada, new WithdrawFromPool(POOL, Amount.of(100)));
        erasures.succeed(bob, ada);
    }

    @Test
    void aDefaultThatTakesEverythingEndsTheLoanTheVouchAndTheShares() {
        books.given(ada, new VouchForLoan(LOAN, 1, new Bps(10_000)));
        erasures.refused(bob, BORROWS);
        erasures.refused(ada, "has a vouch at stake in the pool p");

        books.after(2).given(bob, new CheckLoanDefault(LOAN));
        erasures.succeed(bob, ada, lee);
    }
}
