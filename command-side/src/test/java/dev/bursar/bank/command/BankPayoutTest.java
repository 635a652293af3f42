package dev.bursar.bank.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankCommand.OpenBankAccount;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutCommand.CancelPayout;
import dev.bursar.bank.api.BankPayoutCommand.ConfirmPayoutAccount;
import dev.bursar.bank.api.BankPayoutCommand.CreatePaymentFile;
import dev.bursar.bank.api.BankPayoutCommand.FailPayout;
import dev.bursar.bank.api.BankPayoutCommand.RequestPayout;
import dev.bursar.bank.api.BankPayoutCommand.SetPayoutAccount;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.BankPayoutEvent.PayoutCancelled;
import dev.bursar.bank.api.BankPayoutEvent.PayoutFailed;
import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSent;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.CorrectionCommand.Reverse;
import dev.bursar.ledger.api.ReversalId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionCommand.SuspendParty;
import dev.bursar.privacy.command.Erasures;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.test.matchers.Matchers;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BankPayoutTest {
    private static final BankAccountId MAIN = new BankAccountId("main");
    private static final BankAccountId OTHER = new BankAccountId("other");
    private static final PaymentFileId FILE = new PaymentFileId("f");
    private static final String IBAN = "DE72000000000000000031";
    private static final String OTHER_IBAN = "DE45000000000000000032";

    private final RuleFixture books = new RuleFixture()
            .given(
                    THE_ADMIN,
                    new OpenBankAccount(MAIN, USD, "Operator", null, null, "1"),
                    new OpenBankAccount(OTHER, USD, "Operator", null, null, "2"));
    private final PartyId tess = books.holderOf(Who.TREASURER, "tess");
    private final PartyId ada = books.party("ada", 100);
    private final long funding = books.position();

    @Test
    void aRequestIsCheckedInOrderWithFundsLast() {
        books.refuses(
                ada,
                new RequestPayout(id("p"), new BankAccountId("none"), Amount.ZERO, null, true),
                BankError.BankAccountNotFound);
        books.refuses(ada, request("p", 0), CommonError.InvalidAmount);
        books.refuses(ada, request("p", 101), BankError.NoPayoutAccount);
        books.given(ada, new SetPayoutAccount(ada, "Ada", IBAN, null));
        books.after(86_399).refuses(ada, request("p", 101), BankError.PayoutAccountNotReady);
        books.after(1).refuses(ada, request("p", 101), CommonError.InsufficientFunds);
        books.refuses(ada, request("p".repeat(36), 1), CommonError.InvalidValue);
        books.refuses(
                ada, new RequestPayout(id("p"), MAIN, Amount.of(1), "x".repeat(141), true), CommonError.InvalidValue);
        books.given(ada, request("p", 100)).refuses(ada, request("p", 0), CommonError.AlreadyExists);
        assertThat(books.balance(id("p").account())).isEqualTo(Amount.of(100));
    }

    @Test
    void aGeneratedIdFitsTheLimit() {
        assertThat(new RequestPayout(id(UUID.randomUUID().toString()), MAIN, Amount.of(1), null, false)
                        .id()
                        .value())
                .hasSize(32);
    }

    @Test
    void onlyAnotherTreasurerConfirmsAndOnlyTheAccountThatIsSet() {
        books.given(tess, new SetPayoutAccount(tess, "Tess", IBAN, null))
                .refuses(tess, new ConfirmPayoutAccount(tess, IBAN), CommonError.Unauthorized);
        books.refuses(tess, new ConfirmPayoutAccount(ada, IBAN), BankError.NoPayoutAccount);
        books.refuses(ada, new SetPayoutAccount(ada, "Ada", "DE73000000000000000031", null), BankError.InvalidIban);
        withAccount(ada).given(ada, request("p", 1), new SetPayoutAccount(ada, "Ada", OTHER_IBAN, null));
        books.refuses(ada, request("q", 1), BankError.PayoutAccountNotReady);
        books.refuses(tess, new ConfirmPayoutAccount(ada, IBAN), BankError.InvalidIban);
    }

    @Test
    void itIsCancelledBeforeItIsSentAndFailsOnlyAfter() {
        withAccount(ada).given(ada, request("p", 30), request("q", 20));
        books.refuses(tess, new FailPayout(id("p"), "Closed"), BankError.InvalidStatus);
        books.refuses(books.party("eve", 0), new CancelPayout(id("p")), CommonError.Unauthorized);
        books.when(ada, new CancelPayout(id("p")))
                .expectEvents(new PayoutCancelled(ada, usd(id("p").account(), ada.account(), 30)));
        books.given(tess, file(null)).refuses(ada, new CancelPayout(id("q")), BankError.InvalidStatus);
        books.refuses(ada, new FailPayout(id("q"), "Closed"), CommonError.Unauthorized);
        books.when(tess, new FailPayout(id("q"), "Closed")).expectEvents(failed("q", 20, "Closed"));
        books.refuses(tess, new FailPayout(id("q"), "Closed"), BankError.InvalidStatus);
    }

    @Test
    void nothingLeavesFromAnotherAccountOrForASuspendedOrIndebtedParty() {
        PartyId bob = books.party("bob", 10);
        PartyId cy = books.party("cy", 10);
        long cysFunding = books.position();
        withAccount(bob).given(bob, request("b", 1)).given(THE_ADMIN, new SuspendParty(bob, "Checks"));
        withAccount(cy)
                .given(cy, request("sent", 10))
                .given(tess, new CreatePaymentFile(new PaymentFileId("first"), MAIN, null, null));
        books.given(tess, new Reverse(new ReversalId("r"), cysFunding, null, "Bounced"));
        books.given(tess, new FailPayout(id("sent"), "Closed")).refuses(cy, request("c", 1), CommonError.InDebt);
        withAccount(ada).given(ada, new RequestPayout(id("elsewhere"), OTHER, Amount.of(1), null, true));
        books.refuses(tess, file(null), BankError.NothingToPay);
        books.refuses(tess, file(List.of(id("b"), id("sent"), id("elsewhere"))), BankError.NothingToPay);
        books.refuses(tess, file(List.of(id("none"))), BankError.PayoutNotFound);
    }

    @Test
    void aFileTakesTheNamedPayoutsOnceAndOldestFirst() {
        PartyId bob = books.party("bob", 10);
        withAccount(ada).given(ada, request("z", 1), request("left", 2));
        withAccount(bob).given(bob, request("a", 4));
        List<Object> events = eventsOf(tess, file(List.of(id("a"), id("z"), id("a"))));
        assertThat(events.subList(1, events.size()))
                .containsExactly(new PayoutSent(ada, FILE), new PayoutSent(bob, FILE));
        books.given(ada, new CancelPayout(id("left")));
    }

    @Test
    void aTakeBackCancelsRequestsOnlyIfItWouldLeaveADebt() {
        withAccount(ada).given(ada, request("p", 30), request("q", 20));
        books.given(tess, new Reverse(new ReversalId("r1"), funding, Amount.of(50), "Bounced"));
        assertThat(books.balance(id("p").account())).isEqualTo(Amount.of(30));
        assertThat(eventsOf(tess, new Reverse(new ReversalId("r2"), funding, Amount.of(1), "Bounced")))
                .hasSize(3)
                .startsWith(
                        new PayoutCancelled(ada, usd(id("p").account(), ada.account(), 30)),
                        new PayoutCancelled(ada, usd(id("q").account(), ada.account(), 20)));
        assertThat(books.balance(ada.account())).isEqualTo(Amount.of(49));
        assertThat(books.balance(Account.debtOf(ada))).isEqualTo(Amount.ZERO);
    }

    @Test
    void theIdsForTheBankAreShortDistinctAndCannotStartAPaymentReference() {
        withAccount(ada);
        String first = endToEndIdOf(request("p", 1));
        String second = endToEndIdOf(request("q", 2));
        Object created = eventsOf(tess, file(null)).get(0);
        String message = ((BankPayoutEvent.PaymentFileCreated) created).messageId();
        assertThat(List.of(first, second, message))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[A-QS-Z0-9]{16}"));
    }

    @Test
    void itsPartyIsNotErasedWhileMoneyWaitsInIt() {
        Erasures erasures = new Erasures(books);
        withAccount(ada).given(ada, request("p", 30));
        erasures.refused(ada, "is the payee of payout:p, which holds USD");
        books.given(ada, new CancelPayout(id("p")));
        erasures.succeed(ada);
    }

    private RuleFixture withAccount(PartyId party) {
        return books.given(party, new SetPayoutAccount(party, "Payee", IBAN, null))
                .given(tess, new ConfirmPayoutAccount(party, IBAN));
    }

    private String endToEndIdOf(RequestPayout request) {
        return ((PayoutRequested) eventsOf(ada, request).get(0)).endToEndId();
    }

    private List<Object> eventsOf(PartyId sender, Command command) {
        List<Object> events = new ArrayList<>();
        books.when(sender, command)
                .expectSuccessfulHandlerExecution()
                .expectEventsMatching(Matchers.matches((List<EventMessage<?>> published) -> {
                    published.forEach(message -> events.add(message.getPayload()));
                    return true;
                }));
        return events;
    }

    private PayoutFailed failed(String payout, long amount, String reason) {
        return new PayoutFailed(ada, reason, usd(id(payout).account(), ada.account(), amount));
    }

    private static RequestPayout request(String payout, long amount) {
        return new RequestPayout(id(payout), MAIN, Amount.of(amount), null, true);
    }

    private static CreatePaymentFile file(@Nullable List<PayoutId> payouts) {
        return new CreatePaymentFile(FILE, MAIN, null, payouts);
    }

    private static PayoutId id(String payout) {
        return new PayoutId(payout);
    }
}
