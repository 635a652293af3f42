package dev.bursar.vault.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Query;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.core.query.Views;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Posting;
import dev.bursar.operations.query.DueQueries.Due;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultId;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReserveDueWorkTest {
    private static final VaultId VAULT = new VaultId("v");
    private static final Account RESERVES = VAULT.side().account();
    private static final Amount ONE = Amount.of(1);

    @RegisterExtension
    final QueryFixture side = new QueryFixture(ReserveProbe.class);

    record AskDueReserves() implements Query<Due> {}

    static final class ReserveProbe {
        @QueryHandler
        Due handle(AskDueReserves query, Reader reader, Views views) {
            return new Due(new ReserveDueWork().due(reader.now(), 10, views).toList());
        }
    }

    @BeforeEach
    void open() {
        RevenuePoolId pool = new RevenuePoolId("p");
        Amount funds = Amount.of(10);
        side.given(BEN, pool, new RevenuePoolCreated(BEN, USD));
        side.given(
                ADA,
                VAULT,
                new VaultCreated(ADA, USD, pool, funds, Posting.of(ADA.account(), VAULT.account(), USD, funds)));
    }

    @Test
    void anOpenReserveFallsDueAtItsExpiry() {
        reserve("live", 1);
        reserve("expired", 0);
        reserve("released", -1);
        side.given(
                ADA, VAULT, new VaultReserveReleased("released", ONE, Posting.of(RESERVES, VAULT.account(), USD, ONE)));

        assertThat(due()).containsExactly(new ReleaseVaultReserve(VAULT, "expired"));
    }

    @Test
    void noneIsDueWhileTheAccountHasAShortfall() {
        reserve("before", -2);
        side.given(
                ADMIN,
                VAULT,
                new EmergencyWithdrawalExecuted(
                        1, RESERVES, USD, ONE, BEN, ONE, Posting.of(RESERVES, BEN.account(), USD, ONE)));
        reserve("after", -1);
        assertThat(due()).isEmpty();

        side.given(
                BEN,
                VAULT,
                new AccountRestored(RESERVES, USD, ONE, Amount.ZERO, Posting.of(BEN.account(), RESERVES, USD, ONE)));
        assertThat(due())
                .containsExactly(new ReleaseVaultReserve(VAULT, "before"), new ReleaseVaultReserve(VAULT, "after"));
    }

    private void reserve(String request, long seconds) {
        side.given(
                ADA,
                VAULT,
                new VaultReserved(
                        request, ONE, NOW.plusSeconds(seconds), ONE, Posting.of(VAULT.account(), RESERVES, USD, ONE)));
    }

    private List<Command> due() {
        return side.ask(ADMIN, new AskDueReserves()).commands();
    }
}
