package dev.bursar.core.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Query;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.query.BalanceRow;
import java.util.concurrent.atomic.AtomicInteger;
import org.axonframework.queryhandling.QueryHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A rebuild empties tables whatever snapshots are open. */
class RebuildTest {
    /** Ada's balance, read a while after the snapshot was taken. */
    record SlowBalance(Runnable meanwhile) implements Query<Amount> {}

    static final class SlowQueries {
        @QueryHandler
        Amount handle(SlowBalance query, Views views) {
            views.from(BalanceRow.class);
            query.meanwhile().run();
            BalanceRow row = views.find(BalanceRow.class, ADA.account(), USD);
            return row == null ? Amount.ZERO : row.balance();
        }
    }

    private static final Amount FUNDS = Amount.of(70);

    @RegisterExtension
    final QueryFixture side = new QueryFixture(SlowQueries.class);

    private final AtomicInteger runs = new AtomicInteger();

    @BeforeEach
    void fundAda() {
        side.given(
                ADMIN, ADA, new FundsReceived(USD, FUNDS, null, Posting.of(Account.WORLD, ADA.account(), USD, FUNDS)));
        assertThat(side.balance(ADA, ADA.account())).isEqualTo(FUNDS);
    }

    @Test
    void aQueryThatARebuildOvertakesIsRunAgain() {
        assertThat(side.ask(ADA, overtakenBy("ledger"))).isEqualTo(FUNDS);
        assertThat(runs).hasValue(2);
    }

    @Test
    void aRebuildOfAnotherModelLeavesItAlone() {
        assertThat(side.ask(ADA, overtakenBy("timelocks"))).isEqualTo(FUNDS);
        assertThat(runs).hasValue(1);
    }

    private SlowBalance overtakenBy(String readModel) {
        return new SlowBalance(() -> {
            if (runs.incrementAndGet() == 1) {
                side.rebuild(readModel);
            }
        });
    }
}
