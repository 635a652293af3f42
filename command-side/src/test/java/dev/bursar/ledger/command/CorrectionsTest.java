package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.AlreadyReversed;
import static dev.bursar.core.api.CommonError.InDebt;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static dev.bursar.ledger.api.Account.WORLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.CorrectionCommand.Reverse;
import dev.bursar.ledger.api.CorrectionCommand.WriteOffPartyDebt;
import dev.bursar.ledger.api.CorrectionEvent.DebtSettled;
import dev.bursar.ledger.api.CorrectionEvent.DebtWrittenOff;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.LedgerCommand.FundTreasury;
import dev.bursar.ledger.api.LedgerCommand.Transfer;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.ledger.api.ReversalId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionCommand.SuspendParty;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
    private final RuleFixture books = new RuleFixture();
    private final PartyId tess = books.holderOf(Who.TREASURER, "tess");
    private final PartyId bob = books.party("bob", 500);
    private final PartyId ada = books.party("ada", 1000);
    private final long receipt = books.position();
    private int reversals;

    @Test
    void whatWasSpentIsTakenBackAsADebt() {
        books.given(ada, new Transfer(ada, bob, USD, Amount.of(700), null));

        books.when(tess, reverse(receipt, null))
                .expectEvents(new FundsReversed(
                        receipt,
                        Amount.of(1000),
                        USD,
                        ada,
                        "why",
                        List.of(
                                usd(ada.account(), WORLD, 300).get(0),
                                usd(Account.debtOf(ada), WORLD, 700).get(0))));
        books.refuses(ada, new WithdrawFunds(ada, USD, Amount.of(1), null), InDebt);
    }

    @Test
    void aWriteOffFirstTakesWhatThePartyHolds() {
        books.given(ada, new WithdrawFunds(ada, USD, Amount.of(1000), null))
                .given(tess, reverse(receipt, null), new FundTreasury(USD, Amount.of(899), null))
                .given(bob, new Transfer(bob, ada, USD, Amount.of(100), null));
        books.refuses(THE_ADMIN, new WriteOffPartyDebt(ada, USD, "gone"), InsufficientFunds);

        books.given(tess, new FundTreasury(USD, Amount.of(1), null))
                .when(THE_ADMIN, new WriteOffPartyDebt(ada, USD, "gone"))
                .expectEvents(
                        new DebtSettled(USD, Amount.of(100), usd(ada.account(), Account.debtOf(ada), 100)),
                        new DebtWrittenOff(
                                USD, Amount.of(900), "gone", usd(Account.TREASURY, Account.debtOf(ada), 900)));
        books.refuses(THE_ADMIN, new WriteOffPartyDebt(ada, USD, "gone"), CommonError.NoDebt);
    }

    @Test
    void aWriteOffThatThePartyCanCoverCostsTheOperatorNothing() {
        books.given(ada, new WithdrawFunds(ada, USD, Amount.of(100), null))
                .given(tess, reverse(receipt, null))
                .given(bob, new Transfer(bob, ada, USD, Amount.of(500), null));

        books.when(THE_ADMIN, new WriteOffPartyDebt(ada, USD, "gone"))
                .expectEvents(new DebtSettled(USD, Amount.of(100), usd(ada.account(), Account.debtOf(ada), 100)));
    }

    @Test
    void reversalsInAnyPiecesComeToTheEventAndNoMore() {
        Random random = new Random(18);
        books.given(ada, new WithdrawFunds(ada, USD, Amount.of(400), null));
        for (long left = 1000; left > 0; ) {
            books.refuses(tess, reverse(receipt, Amount.of(left + 1)), InvalidAmount);
            long piece = 1 + random.nextLong(left);
            books.given(tess, reverse(receipt, Amount.of(piece)));
            left -= piece;
        }

        books.refuses(tess, reverse(receipt, Amount.of(1)), AlreadyReversed);
        assertThat(books.balance(ada.account())).isEqualTo(Amount.ZERO);
        assertThat(books.balance(Account.debtOf(ada))).isEqualTo(Amount.of(-400));
    }

    @Test
    void aSuspensionStopsNoReversal() {
        books.given(THE_ADMIN, new SuspendParty(ada, "review"));

        books.refuses(ada, new Transfer(ada, bob, USD, Amount.of(1), null), CommonError.PartySuspended);
        books.given(tess, reverse(receipt, null));
        assertThat(books.balance(ada.account())).isEqualTo(Amount.ZERO);
    }

    private Reverse reverse(long position, Amount amount) {
        return new Reverse(new ReversalId("r" + ++reversals), position, amount, "why");
    }
}
