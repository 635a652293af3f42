package dev.bursar.loan.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.loan.api.LoanCommand.ApplyReceiptToLoan;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.RequestLoan;
import dev.bursar.loan.api.LoanCommand.VouchForLoan;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.PoolCommand.CreatePool;
import dev.bursar.loan.api.PoolCommand.DepositToPool;
import dev.bursar.loan.api.PoolId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LoanPayableTest {
    private static final PoolId POOL = new PoolId("pool");
    private static final LoanId ID = new LoanId("loan");
    private static final long YEAR = 365 * 86_400;

    private final RuleFixture books = new RuleFixture(Loan.class);
    private final PartyId treasurer = books.holderOf(Who.TREASURER, "tess");
    private final PartyId ada = books.party("ada", 10_000);
    private final PartyId bob = books.party("bob", 0);

    LoanPayableTest() {
        Patch settings = new Patch(Map.of(
                "exposureCapBps",
                new Bps(10_000),
                "minCoverageBps",
                Bps.ZERO,
                "minStarsToVouch",
                0L,
                "graceSeconds",
                0L,
                "maxInstalments",
                3L,
                "tierVouches",
                List.of(1L, 1L, 1L)));
        books.given(THE_ADMIN, new CreatePool(POOL, USD, settings))
                .given(ada, new DepositToPool(POOL, Amount.of(10_000)));
    }

    @Test
    void aSingleSumIsTakenWholeOrNotAtAll() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), 1L));
        books.given(THE_ADMIN, new Fund(bob, USD, Amount.of(800), null));

        // The flat rate is 9.3%.
        assertThat(takenOf(1_311)).isZero();
        assertThat(takenOf(2_000)).isEqualTo(1_312);
        books.refuses(treasurer, receipt(1), LoanError.LoanNotActive);
    }

    @Test
    void noMoreIsTakenThanTheBorrowerHolds() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), null, 3L, null));
        assertThat(takenOf(100)).isEqualTo(100);
        books.given(bob, new DepositToPool(POOL, Amount.of(1_050)));

        assertThat(takenOf(5_000)).isEqualTo(50);
        assertThat(takenOf(5_000)).isZero();
    }

    @Test
    void lessThanThePayOffPaysOnlyTheRunningInstalment() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), null, 3L, null));

        assertThat(takenOf(1_199)).isBetween(400L, 430L);
        assertThat(takenOf(100)).isZero();
    }

    @Test
    void thePayOffClosesTheLoan() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), null, 3L, null));
        books.given(THE_ADMIN, new Fund(bob, USD, Amount.of(800), null));

        assertThat(takenOf(2_000)).isEqualTo(1_200);
        books.refuses(treasurer, receipt(1), LoanError.LoanNotActive);
    }

    @Test
    void exactlyThePayOffClosesItEvenInItsLastInstalment() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), null, 2L, null));
        books.given(THE_ADMIN, new Fund(bob, USD, Amount.of(800), null));
        // The first instalment is 607, of which 9 is interest, and the second has earned none on the day that it
        // starts.
        assertThat(takenOf(607)).isEqualTo(607);
        books.after(31 * 86_400);

        assertThat(takenOf(602)).isEqualTo(602);
        books.refuses(treasurer, receipt(1), LoanError.LoanNotActive);
    }

    @Test
    void aDefaultedLoanTakesFromItsBorrowerWhatIsNotRecovered() {
        lend(new RequestLoan(ID, POOL, Amount.of(1_200), 1L));
        books.after(YEAR)
                .given(ada, new CheckLoanDefault(ID))
                .given(THE_ADMIN, new Fund(bob, USD, Amount.of(800), null));

        assertThat(takenOf(200)).isEqualTo(200);
        assertThat(takenOf(1_500)).isEqualTo(1_000);
        assertThat(takenOf(100)).isZero();
    }

    @Test
    void itNeedsATreasurerAndALoanThatIsPaidOut() {
        books.given(bob, new RequestLoan(ID, POOL, Amount.of(1_200), 1L));

        books.refuses(bob, receipt(1), CommonError.Unauthorized);
        books.refuses(treasurer, receipt(1), LoanError.LoanNotActive);
    }

    private void lend(RequestLoan request) {
        books.given(bob, request).given(ada, new VouchForLoan(ID, 1, new Bps(1_000)));
    }

    private long takenOf(long amount) {
        Amount before = books.balance(bob.account());
        books.given(treasurer, receipt(amount));
        return before.minus(books.balance(bob.account())).value().longValueExact();
    }

    private static Command receipt(long amount) {
        return new ApplyReceiptToLoan(ID, Amount.of(amount));
    }
}
