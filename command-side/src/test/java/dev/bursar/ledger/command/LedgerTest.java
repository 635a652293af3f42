package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.AssetNotFound;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.CommonError.PartyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.PayFromTreasury;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.ledger.api.LedgerCommand.Transfer;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.ledger.api.LedgerEvent.FundsTransferred;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.test.matchers.Matchers;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private final RuleFixture books = new RuleFixture();
    private final PartyId ada = books.party("ada", 100);
    private final PartyId bob = books.party("bob", 0);

    @Test
    void aTransferIsOnePosting() {
        books.when(ada, new Transfer(ada, bob, USD, Amount.of(100), "rent"))
                .expectEvents(
                        new FundsTransferred(bob, USD, Amount.of(100), "rent", usd(ada.account(), bob.account(), 100)));

        assertThat(books.balance(bob.account())).isEqualTo(Amount.of(100));
        assertThat(books.balance(Account.WORLD)).isEqualTo(Amount.of(-100));
    }

    @Test
    void onlyTheWorldMayGoBelowZero() {
        books.refuses(ada, new WithdrawFunds(ada, USD, Amount.of(101), null), InsufficientFunds);
        books.refuses(THE_ADMIN, new PayFromTreasury(ada, USD, Amount.of(1)), InsufficientFunds);
    }

    @Test
    void aTransferIsAPositiveAmountOfAKnownAssetToAnotherParty() {
        Amount one = Amount.of(1);
        PartyId ghost = new PartyId("ghost");

        books.refuses(bob, new Transfer(bob, ada, USD, one.negate(), null), InvalidAmount);
        books.refuses(ada, new Transfer(ada, bob, new AssetId("EUR"), one, null), AssetNotFound);
        books.refuses(ada, new Transfer(ada, ada, USD, one, null), InvalidValue);
        books.refuses(ada, new Transfer(ada, ghost, USD, one, null), PartyNotFound);
        books.refuses(THE_ADMIN, new PayFromTreasury(ghost, USD, one), PartyNotFound);
    }

    @Test
    void anAssetHasAtMost18Decimals() {
        books.refuses(THE_ADMIN, new RegisterAsset(new AssetId("WEI"), 19), InvalidValue);
        books.given(THE_ADMIN, new RegisterAsset(new AssetId("WEI"), 18));
    }

    @Test
    void theWorldOverflowsLikeAnyAccount() {
        books.refuses(THE_ADMIN, new Fund(bob, USD, new Amount(Amount.MAX), null), Overflow);

        assertThat(books.balance(bob.account())).isEqualTo(Amount.ZERO);
    }

    @Test
    void notEvenTheAdminMovesAnothersMoney() {
        books.refuses(THE_ADMIN, new Transfer(ada, bob, USD, Amount.of(1), null), Unauthorized);
    }

    @Test
    void anIdIsTakenInEveryLetterCase() {
        books.refuses(THE_ADMIN, new RegisterAsset(new AssetId("usd"), 2), AlreadyExists);
        books.refuses(THE_ADMIN, new RegisterParty(new PartyId("ADA"), null), AlreadyExists);
        books.refuses(THE_ADMIN, new RegisterParty(new PartyId("System"), null), AlreadyExists);
    }

    @Test
    void aRefusalHoldsItsFieldAndItsAmountsWithTheirAsset() {
        Refusal toItself = refusalOf(ada, new Transfer(ada, ada, USD, Amount.of(1), null));
        Refusal overdraft = refusalOf(ada, new Transfer(ada, bob, USD, Amount.of(101), null));

        assertThat(toItself.field()).isEqualTo("to");
        assertThat(toItself.detail()).isEqualTo("to must be another party than ada.");
        assertThat(overdraft.values()).containsSubsequence(USD.amount(Amount.of(101)), USD.amount(Amount.of(100)));
        assertThat(overdraft.detail()).isEqualTo("101 USD is asked of party:ada, which holds 100.");
    }

    private Refusal refusalOf(PartyId sender, Command command) {
        List<Refusal> caught = new ArrayList<>();
        books.when(sender, command).expectException(Matchers.<Refusal>matches(caught::add));
        return caught.get(0);
    }
}
