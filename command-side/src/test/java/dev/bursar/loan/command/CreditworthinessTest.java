package dev.bursar.loan.command;

import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.loan.api.LoanError.InsufficientReputation;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.loan.api.LoanCommand.RequestLoan;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.PoolCommand.CreatePool;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.ReputationCommand.SetStars;
import dev.bursar.loan.api.ReputationId;
import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;

/** A borrower is judged before its loan is priced. */
class CreditworthinessTest {
    private static final PoolId POOL = new PoolId("pool");
    private static final RequestLoan LARGEST = new RequestLoan(new LoanId("loan"), POOL, new Amount(Amount.MAX), null);

    private final RuleFixture books = new RuleFixture(Loan.class).given(THE_ADMIN, new CreatePool(POOL, USD, null));
    private final PartyId bob = books.party("bob", 0);

    @Test
    void tooFewStarsAreReportedAheadOfARepaymentPastTheLargestAmount() {
        books.refuses(bob, LARGEST, InsufficientReputation);
    }

    @Test
    void withEnoughStarsThatRepaymentOverflows() {
        books.given(THE_ADMIN, new SetStars(ReputationId.of(bob), 50)).refuses(bob, LARGEST, Overflow);
    }
}
