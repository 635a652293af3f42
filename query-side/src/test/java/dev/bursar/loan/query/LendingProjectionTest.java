package dev.bursar.loan.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Posting;
import dev.bursar.loan.api.LoanEvent.LoanCancelled;
import dev.bursar.loan.api.LoanEvent.LoanRequested;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanQuery.GetLoan;
import dev.bursar.loan.api.LoanQuery.ListLoans;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolEvent.PoolCreated;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolQuery.GetPoolPosition;
import dev.bursar.loan.api.PoolQuery.ListPools;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.PoolView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LendingProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void aLoanIsPublicOnlyWhileItSeeksVouches() {
        PoolId pool = new PoolId("p");
        LoanRef ref = new LoanRef(new LoanId("l"), pool, ADA);
        Amount ten = Amount.of(10);
        Amount stake = Amount.of(500);
        side.given(ADMIN, pool, new PoolCreated(USD, 2, PoolSettings.DEFAULT));
        side.given(
                BEN,
                pool,
                new PoolDeposited(BEN, stake, stake, NOW, Posting.of(BEN.account(), pool.account(), USD, stake)));
        side.given(
                ADA,
                ref.loan(),
                new LoanRequested(
                        ref,
                        new LoanTerms(
                                ten,
                                60,
                                1,
                                1,
                                1,
                                ten,
                                new Bps(0),
                                Amount.ZERO,
                                ten,
                                new Bps(0),
                                0,
                                NOW.plusSeconds(60))));
        ListLoans all = new ListLoans(null, null, null, null, null);
        assertThat(side.list(EVE, all)).extracting(LoanView::status).containsExactly(LoanStatus.Pending);

        side.given(ADA, ref.loan(), new LoanCancelled(ref));

        assertThat(side.list(EVE, all)).isEmpty();
        side.assertUnauthorized(EVE, new GetLoan(ref.loan()));
        assertThat(side.list(ADA, all)).extracting(LoanView::status).containsExactly(LoanStatus.Cancelled);
        assertThat(side.list(BEN, all)).isEqualTo(side.list(ADA, all));
        assertThat(side.ask(BEN, new GetPoolPosition(pool, null)).deposited()).isEqualTo(stake.value());
        assertThat(side.list(BEN, new ListPools(null, BEN)))
                .extracting(PoolView::id)
                .containsExactly(pool);
        assertThat(side.list(ADA, new ListPools(null, ADA))).isEmpty();
        side.assertUnauthorized(ADA, new ListPools(null, BEN));
    }
}
