package dev.bursar.ledger.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import org.junit.jupiter.api.Test;

class OwnMoneyTest {
    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);

    @Test
    void aBalanceInAnyAssetCountsButNotAnotherPartysWhoseIdBeginsTheSame() {
        AssetId zloty = new AssetId("ZLOTY");
        PartyId ada = books.party("ada", 5);
        books.party("ada.b", 5);
        books.given(THE_ADMIN, new RegisterAsset(zloty, 2), new Fund(ada, zloty, Amount.of(1), null));

        erasures.refusedAsItStands(ada, "holds USD");
        erasures.refused(ada, "holds ZLOTY");
        books.given(ada, new WithdrawFunds(ada, zloty, Amount.of(1), null));
        erasures.succeed(ada);
    }
}
