package dev.bursar.vault.command;

import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolCommand.CreateRevenuePool;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultCommand.DepositToVaultFrom;
import dev.bursar.vault.api.VaultEvent.VaultDeposited;
import dev.bursar.vault.api.VaultId;
import org.junit.jupiter.api.Test;

class VaultPayableTest {
    private static final Account SUSPENSE = new Account("suspense:main");
    private static final RevenuePoolId POOL = new RevenuePoolId("pool");
    private static final VaultId ID = new VaultId("vault");

    private final RuleFixture books = new RuleFixture(Vault.class);
    private final PartyId treasurer = books.holderOf(Who.TREASURER, "tess");
    private final PartyId ada = books.party("ada", 100);

    VaultPayableTest() {
        books.given(ada, new CreateRevenuePool(POOL, USD), new CreateVault(ID, USD, POOL, Amount.of(100)));
    }

    @Test
    void theBalanceRisesByTheAmountWhateverTheOutsideAccountHolds() {
        books.given(treasurer, deposit(30))
                .when(treasurer, deposit(5))
                .expectEvents(new VaultDeposited(Amount.of(5), Amount.of(135), usd(SUSPENSE, ID.account(), 5)));

        assertThat(books.balance(ID.account())).isEqualTo(Amount.of(135));
    }

    @Test
    void itNeedsATreasurerAndAnAmount() {
        books.refuses(ada, deposit(5), CommonError.Unauthorized);
        books.refuses(treasurer, deposit(0), CommonError.InvalidAmount);
    }

    private static Command deposit(long amount) {
        return new DepositToVaultFrom(ID, SUSPENSE, Amount.of(amount));
    }
}
