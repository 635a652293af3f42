package dev.bursar.loan.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.loan.api.LoanError.NotEnoughCapital;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Patch;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.loan.api.LoanCommand.CheckLoanDefault;
import dev.bursar.loan.api.LoanCommand.RecoverLoan;
import dev.bursar.loan.api.LoanCommand.RequestLoan;
import dev.bursar.loan.api.LoanCommand.VouchForLoan;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanResult.PoolShares;
import dev.bursar.loan.api.PoolCommand.ConfigurePool;
import dev.bursar.loan.api.PoolCommand.CreatePool;
import dev.bursar.loan.api.PoolCommand.DepositToPool;
import dev.bursar.loan.api.PoolCommand.WithdrawFromPool;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.ReputationEvent.PartyBanned;
import dev.bursar.loan.api.ReputationEvent.StarsSlashed;
import dev.bursar.loan.api.Vouch.VouchStatus;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Defaults that the scenarios leave out. */
class LoanTest {
    private static final PoolId POOL = new PoolId("pool");
    private static final LoanId ID = new LoanId("loan");

    private final RuleFixture books = new RuleFixture(Loan.class);
    private final PartyId ada = books.party("ada", 2000);
    private final PartyId lee = books.party("lee", 2000);
    private final PartyId kim = books.party("kim", 2000);
    private final PartyId bob = books.party("bob", 0);
    private final LoanRef ref = new LoanRef(ID, POOL, bob);

    @Test
    void vouchersLoseProRataAndTheOldestBearsTheUnitLeftOver() {
        openPool(3);
        List.of(ada, lee, kim).forEach(lender -> books.given(lender, deposit(1000)));
        books.given(bob, new RequestLoan(ID, POOL, Amount.of(100), 1L))
                .given(lee, vouch(1, 300))
                .given(ada, vouch(7, 500))
                .given(kim, vouch(1, 700))
                .after(2)
                .when(bob, new CheckLoanDefault(ID))
                .expectEvents(
                        new StarsSlashed(bob, ID, 1),
                        lost(lee, 1, 30, 21),
                        lost(ada, 7, 50, 33),
                        new PartyBanned(ada),
                        lost(kim, 1, 70, 46),
                        new LoanDefaulted(ref, Amount.of(100), Amount.of(100), Amount.ZERO, Amount.ZERO));
        books.refuses(lee, withdraw(980), NotEnoughCapital);
        books.given(lee, withdraw(979)).given(ada, withdraw(967)).given(kim, withdraw(954));
        assertThat(books.balance(POOL.account())).isEqualTo(Amount.ZERO);
    }

    @Test
    void aPoolThatLosesEverythingCancelsItsSharesAndStartsAfresh() {
        openPool(1);
        books.given(ada, deposit(100))
                .given(lee, deposit(900))
                .given(bob, new RequestLoan(ID, POOL, Amount.of(1000), 1L))
                .given(ada, vouch(1, 10_000))
                .after(2)
                .when(bob, new CheckLoanDefault(ID))
                .expectEvents(
                        new StarsSlashed(bob, ID, 7),
                        new PartyBanned(bob),
                        lost(ada, 1, 100, 100),
                        new LoanDefaulted(ref, Amount.of(1000), Amount.of(100), Amount.ZERO, Amount.of(900)));
        books.when(kim, deposit(50)).expectResultMessagePayload(new PoolShares(sharesFor(50)));
        books.refuses(lee, withdraw(1), NotEnoughCapital);
        books.given(lee, deposit(5)).refuses(lee, withdraw(6), NotEnoughCapital);
        books.when(lee, withdraw(5)).expectResultMessagePayload(new PoolShares(sharesFor(5)));
        books.when(kim, withdraw(50)).expectResultMessagePayload(new PoolShares(sharesFor(50)));
    }

    @Test
    @Tag("slow")
    void aRecoveryForMoreVouchersThanAnEventHasPostingsTakesTwoEvents() {
        openPool(1);
        int count = MovesMoney.MOST_POSTINGS + 1;
        List<PartyId> vouchers = IntStream.range(0, count)
                .mapToObj(number -> books.party("v" + number, 10))
                .toList();
        books.given(THE_ADMIN, new ConfigurePool(POOL, new Patch(Map.of("minCoverageBps", new Bps(10_000)))));
        vouchers.forEach(voucher -> books.given(voucher, deposit(10)));
        books.given(bob, new RequestLoan(ID, POOL, Amount.of(10L * count), 1L));
        vouchers.forEach(voucher -> books.given(voucher, vouch(1, 10_000)));
        books.after(2).given(bob, new CheckLoanDefault(ID));
        long before = books.position();

        books.given(bob, new RecoverLoan(ID, Amount.of(10L * count)));

        assertThat(books.position()).isEqualTo(before + 2);
        assertThat(vouchers)
                .allSatisfy(
                        voucher -> assertThat(books.balance(voucher.account())).isEqualTo(Amount.of(10)));
    }

    private void openPool(long vouches) {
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
                List.of(vouches, vouches, vouches)));
        books.given(THE_ADMIN, new CreatePool(POOL, USD, settings));
    }

    private VouchResolved lost(PartyId voucher, long stars, long capital, long loss) {
        return new VouchResolved(
                ref,
                voucher,
                VouchStatus.Defaulted,
                false,
                stars,
                0,
                Amount.of(capital),
                Amount.of(loss),
                sharesFor(loss));
    }

    private static Amount sharesFor(long amount) {
        return Amount.of(amount * 1_000_000);
    }

    private static Command vouch(long stars, long capitalBps) {
        return new VouchForLoan(ID, stars, new Bps(capitalBps));
    }

    private static Command deposit(long amount) {
        return new DepositToPool(POOL, Amount.of(amount));
    }

    private static Command withdraw(long amount) {
        return new WithdrawFromPool(POOL, Amount.of(amount));
    }
}
