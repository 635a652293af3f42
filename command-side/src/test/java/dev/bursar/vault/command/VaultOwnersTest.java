package dev.bursar.vault.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.governance.api.EmergencyCommand.ExecuteEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyCommand.InitiateEmergencyWithdrawal;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationCommand.UnfreezeSystem;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import dev.bursar.vault.api.RevenuePoolCommand.CreateRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DistributeRevenue;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultCommand.Deduct;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVault;
import dev.bursar.vault.api.VaultId;
import org.junit.jupiter.api.Test;

class VaultOwnersTest {
    private static final RevenuePoolId POOL = new RevenuePoolId("p");
    private static final VaultId VAULT = new VaultId("z");

    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);
    private final PartyId ada = books.party("ada", 10);
    private final PartyId shop = books.party("shop", 0);

    VaultOwnersTest() {
        books.given(shop, new CreateRevenuePool(POOL, USD))
                .given(ada, new CreateVault(VAULT, USD, POOL, Amount.of(10)));
    }

    @Test
    void anOwnerStaysWhileItsVaultOrPoolHoldsAnything() {
        books.given(ada, new Deduct(VAULT, Amount.of(4), null));
        erasures.refused(ada, "is the owner of vault:z, which holds USD");
        erasures.refused(shop, "is the owner of revenue-pool:p, which holds USD");

        books.given(ada, new WithdrawFromVault(VAULT, Amount.of(6)))
                .given(shop, new DistributeRevenue(POOL, shop, Amount.of(4)));
        erasures.succeed(ada, shop);
    }

    @Test
    void moneyIsFoundBehindMoreThanAPageOfEmptyVaults() {
        for (int i = 0; i < 70; i++) {
            books.given(ada, new CreateVault(new VaultId("empty" + i), USD, POOL, Amount.ZERO));
        }
        erasures.refused(ada, "is the owner of vault:z, which holds USD");
    }

    @Test
    void moneyTakenInAnEmergencyIsStillTheOwners() {
        books.given(
                        THE_ADMIN,
                        new FreezeSystem(),
                        new InitiateEmergencyWithdrawal(VAULT.account(), USD, Amount.of(10), shop))
                .after(86_400)
                .given(THE_ADMIN, new ExecuteEmergencyWithdrawal(1), new UnfreezeSystem());
        assertThat(books.balance(VAULT.account())).isEqualTo(Amount.ZERO);
        erasures.refused(ada, "is the owner of vault:z, which has a shortfall in USD");
    }
}
